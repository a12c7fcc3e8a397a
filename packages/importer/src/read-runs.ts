import { counted, type Source } from "@ihtc/basics";
import type { ImportedRun } from "@ihtc/store";
import { type CellOptions, CellReader } from "./cell-reader.ts";
import type { ResultLayout } from "./layout.ts";
import type { ResultRow } from "./result-rows.ts";

/** A run as the table has it. Its config may be empty and its seed missing, until the later steps set them. */
export interface FoundRun extends Omit<ImportedRun, "instance" | "config" | "seed"> {
  instance: string;
  config: string;
  seed: number | undefined;
  place: string;
  readonly section: string;
}

export function readRuns(
  rows: readonly ResultRow[],
  layout: ResultLayout,
  source: Source,
  options: CellOptions,
): FoundRun[] {
  const cells = new CellReader(rows, layout, source, options);
  const runs: FoundRun[] = [];
  const places = { blank: [] as string[], unfinished: [] as string[], stopped: [] as string[] };
  for (const row of rows) {
    for (const { column, config, seed, checks } of layout.costs) {
      const written = cells.cost(row, column);
      const verdicts = checks.map((check) => cells.verdict(row, check, Boolean(written)));
      // Beside a crash or a limit, 0 is a placeholder.
      const cost = verdicts.includes("failed") || (verdicts.includes("stopped") && !written) ? null : written;
      const feasible = cost !== null && !verdicts.includes("infeasible");
      if (verdicts.includes("unfinished")) places.unfinished.push(row.place);
      else if (feasible && cost === undefined) places.blank.push(row.place);
      else {
        if (feasible && verdicts.includes("stopped") && verdicts.every((verdict) => verdict !== "feasible"))
          places.stopped.push(row.place);
        const violations = checks.find(({ meaning }) => meaning === "violations");
        const hasBothNames = row.config && config && layout.costs.length > 1;
        runs.push({
          instance: row.named.instance,
          record: row.named.record,
          config: hasBothNames ? `${row.config}/${config}` : row.config || config,
          seed: seed ?? (layout.seed && cells.seed(row, layout.seed)),
          feasible,
          cost: cost ?? null,
          violations: violations && cells.violations(row, violations),
          place: row.place,
          section: row.section,
        });
      }
    }
  }
  const tell = (all: readonly string[], noun: string, what: (count: string) => string, advice = ""): void => {
    if (all.length > 0) source.warn(`${what(counted(all.length, noun))}, the first on ${all[0]}${advice}`);
  };
  tell(places.blank, "empty cost", (count) => `skipped ${count}`, '; "-" means infeasible');
  tell(places.unfinished, "unfinished run", (count) => `skipped ${count}`);
  tell(
    places.stopped,
    "run",
    (count) => `took ${count} with a cost and a time-out, or another limit, as feasible`,
  );
  return runs;
}
