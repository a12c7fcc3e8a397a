import { basename } from "node:path";
import { counted } from "@ihtc/basics";
import type { Failure, SweepFacts } from "@ihtc/report";
import { badRuns, type Store } from "@ihtc/store";
import { type Experiment, isBad, type Run } from "../experiment.ts";

const FAILURES_SHOWN = 200;
const ERROR_CHARACTERS_SHOWN = 400;

export function sweepFacts({ sweeps }: Experiment): SweepFacts[] {
  return sweeps.map(({ createdAt, source, ...sweep }) => ({
    ...sweep,
    created: createdAt.slice(0, 16).replace("T", " "),
    // A report is for sharing, and the author's folders are nobody's business.
    source: basename(source),
  }));
}

/** Failed runs come before infeasible ones, since they are the ones that need looking into. */
export function failureFacts(
  db: Store,
  { configs, instances, runs }: Experiment,
): { failures: Failure[]; failureCount: number } {
  const bad = new Map(runs.filter(isBad).map((run) => [run.id, run]));
  const failures = badRuns(db, [...bad.keys()], FAILURES_SHOWN).map(
    ({ run_id, outcome, violations, error }) => {
      const { config, instance, seed } = bad.get(run_id) as Run;
      const detail = violations ? counted(violations, "violation") : shorten(error ?? "");
      return {
        run: run_id,
        config: configs[config].label,
        instance: instances[instance].label,
        seed,
        outcome,
        detail,
      };
    },
  );
  return { failures, failureCount: bad.size };
}

/** The cause is at the start of some error output and at the end of other. */
function shorten(error: string): string {
  const half = ERROR_CHARACTERS_SHOWN / 2;
  return error.length > ERROR_CHARACTERS_SHOWN ? `${error.slice(0, half)} … ${error.slice(-half)}` : error;
}
