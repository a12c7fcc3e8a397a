import { COST_COMPONENTS, meanCostComponents, type Store } from "@ihtc/store";
import type { Experiment, Run } from "./experiment.ts";
import { type Coverage, coverageOf, covered } from "./means.ts";
import { mean } from "./statistics/descriptive.ts";

/**
 * By config, the weighted components and then their total, averaged over the feasible runs of an instance and
 * then over the instances. Null for a config with no feasible solution in the store.
 */
export function costComponents(
  db: Store,
  experiment: Experiment,
  grid: readonly Run[][][],
): { means: (number[] | null)[]; coverage: Coverage } {
  // One config at a time, so that SQLite never has to sort all the runs.
  const cells = grid.map((own, at) => {
    const feasible = experiment.configs[at].verified ? own.flat().filter(({ cost }) => cost !== null) : [];
    const rows = meanCostComponents(db, feasible.map(({ id }) => id));
    const byRun = new Map(rows.map((row) => [row.run_id, row]));
    return own.map((same) => byRun.get(same.find(({ id }) => byRun.has(id))?.id ?? 0));
  });
  const coverage = coverageOf(
    cells.map((own) => own.map((cell) => cell?.total ?? null)),
    experiment,
  );
  const means = cells.map((own) => {
    if (!own.some(Boolean)) return null;
    const meanOf = (figures: (number | null)[]) => mean(covered(figures, coverage)) as number;
    return [...COST_COMPONENTS, "total" as const].map((name) =>
      meanOf(own.map((cell) => cell?.[name] ?? null)),
    );
  });
  return { means, coverage };
}
