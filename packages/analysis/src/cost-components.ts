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
  const examples = grid.map((own, at) =>
    own.map((runs) => runs.find(({ cost }) => cost !== null && experiment.configs[at].verified)?.id),
  );
  const ids = examples.flat().filter((id) => id !== undefined);
  const rows = meanCostComponents(db, ids, experiment.excludesOverBudget);
  const byRun = new Map<number | undefined, (typeof rows)[number]>(rows.map((row) => [row.run_id, row]));
  const cells = examples.map((own) => own.map((id) => byRun.get(id)));
  const totals = cells.map((own) => own.map((cell) => cell?.total ?? null));
  const coverage = coverageOf(totals, experiment);
  const means = cells.map((own) => {
    if (!own.some(Boolean)) return null;
    const meanOf = (figures: (number | null)[]) => mean(covered(figures, coverage)) as number;
    return [...COST_COMPONENTS, "total" as const].map((name) =>
      meanOf(own.map((cell) => cell?.[name] ?? null)),
    );
  });
  return { means, coverage };
}
