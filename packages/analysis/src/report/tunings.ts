import type { TuningFacts } from "@ihtc/report";
import { loadTuning, type Store } from "@ihtc/store";
import type { Experiment } from "../experiment.ts";

/** What each tuning among the sweeps found when it last ended, or was stopped. */
export function tuningFacts(db: Store, { sweeps }: Experiment): TuningFacts[] {
  return sweeps.flatMap(({ name }) => {
    const outcome = loadTuning(db, name)?.outcome as TuningFacts | undefined;
    return outcome ? { ...outcome, sweep: name } : [];
  });
}
