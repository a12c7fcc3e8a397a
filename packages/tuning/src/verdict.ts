import { compare, FEWEST_INSTANCES, isDecided } from "@ihtc/analysis";
import { type Setting, stageOf, type Trial, type TuningTask } from "@ihtc/tuner";

export interface TuningVerdict {
  readonly verdict: string;
  /** Whether the final test has shown the best setting to be better than the defaults. */
  readonly improved: boolean;
}

/** What the final test among `trials` says about `best`. */
export function judge(task: TuningTask, trials: readonly Trial[], best: Setting): TuningVerdict {
  const { space } = task;
  const test = trials.filter((trial) => stageOf(trial) === "test");
  const noGain = (verdict: string): TuningVerdict => ({ verdict, improved: false });
  if (!space.defaults) return noGain("There are no defaults to test the best setting against.");
  if (space.keyOf(best) === space.keyOf(space.defaults)) {
    return noGain("The defaults are as good as any setting that was tried.");
  }
  if (test.length === 0)
    return noGain("The budget left no runs to test the best setting against the defaults.");

  const { verdict, pairs } = compare(
    {
      sweeps: [],
      notes: [],
      configs: ["tuned", "default"].map((name) => ({
        ...{ label: name, name, sweep: "", verified: true },
        ...{ budget: null, settings: "", builds: [] },
      })),
      instances: Array.from({ length: task.testInstances || task.instances }, (_, at) => ({
        label: `${at}`,
        record: null,
      })),
      runs: test.map(({ setting, instance, seed, result }, id) => {
        const cost = result?.cost ?? null;
        const config = space.keyOf(setting) === space.keyOf(best) ? 0 : 1;
        return {
          id,
          config,
          instance,
          seed,
          cost,
          outcome: cost === null ? "infeasible" : "feasible",
          overBudget: false,
        };
      }),
    },
    { baseline: "default" },
  );
  const [pair] = pairs;
  if (pair.instances < FEWEST_INSTANCES) return noGain(verdict);
  if (!isDecided(pair)) return noGain(`${verdict} As far as this test can tell, the defaults are as good.`);
  return pair.favours === "tuned" ? { verdict, improved: true } : noGain(`${verdict} Keep the defaults.`);
}
