import { loadTuning, participantsOf, type Store, type StoredTuning } from "@ihtc/store";
import { compare } from "./compare/compare.ts";
import { FEWEST_INSTANCES } from "./compare/pair.ts";
import { isDecided } from "./compare/verdict.ts";
import type { Experiment } from "./experiment.ts";
import { loadExperiment } from "./load-experiment.ts";

export interface TuningVerdict {
  readonly verdict: string;
  /** Whether the final test has shown the best setting to be better than the defaults. */
  readonly improved: boolean;
}

/** A tuning's stored outcome. The verdict of a final test is taken from its runs, with the names that they have today. */
export function tuningOutcome<Outcome extends NonNullable<StoredTuning["outcome"]>>(
  db: Store,
  sweep: string,
): Outcome | undefined {
  const outcome = loadTuning(db, sweep)?.outcome as Outcome | null | undefined;
  if (!outcome) return undefined;
  // Old tunings have no `failures`.
  const current = { ...outcome, sweep, failures: "failures" in outcome ? outcome.failures : [] };
  const [winner, defaults] = participantsOf(db, sweep, "test").configs;
  if (!outcome.finished || defaults === undefined) return current;
  const verdict = judgeFinalTest(loadExperiment(db, { sweeps: [sweep] }), winner);
  return { ...current, best: { ...outcome.best, config: winner }, ...verdict };
}

/** The verdict of `compare` on a test of the config `winner` against the defaults, and what follows from it. */
export function judgeFinalTest(test: Experiment, winner: string): TuningVerdict {
  const { verdict, pairs } = compare(test);
  const [pair] = pairs;
  const noGain = (advice: string): TuningVerdict => ({
    verdict: `${verdict} ${advice}`.trim(),
    improved: false,
  });
  if (test.runs.every(({ cost }) => cost === null)) {
    return noGain('The test shows nothing. "ihtc query failures" tells what went wrong.');
  }
  if (pair.instances < FEWEST_INSTANCES || !pair.fair) return noGain("");
  if (!isDecided(pair)) {
    const isSound = test.runs.every(({ cost }) => cost !== null);
    return noGain(isSound ? "As far as this test can tell, the defaults are as good." : "");
  }
  if (pair.favours !== winner) return noGain("Keep the defaults.");

  const runs = test.runs.map((run) =>
    run.overBudget ? { ...run, cost: null, outcome: "failed" as const } : run,
  );
  const [strict] = compare({ ...test, runs }).pairs;
  if (isDecided(strict) && strict.favours === winner) return { verdict, improved: true };
  return noGain("If runs over budget count as failed, the test shows no gain.");
}
