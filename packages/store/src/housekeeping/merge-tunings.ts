import { listed } from "@ihtc/basics";
import { changedKeys } from "../tunings.ts";
import type { MergeSides, Rows, WholeRow } from "./rows.ts";

interface History {
  readonly tuning: WholeRow;
  /** Each trial in words, in their order. */
  readonly trials: readonly string[];
}

/**
 * Two copies of a tuning become one only if one has gone on from where the other stands. That one's budget, round
 * and outcome are kept. Returns the conflict, if there is one.
 */
export function mergeTunings(
  { ours, theirs }: MergeSides,
  own: WholeRow,
  sweep: WholeRow,
): string | undefined {
  const [here, there] = [historyOf(ours, own), historyOf(theirs, sweep)];
  if (!here && !there) return undefined;
  if (!here) return "it is a plain sweep here, but a tuning there";
  if (!there) return "it is a tuning here, but a plain sweep there";
  const difference = differenceOf(here, there);
  if (difference) return difference;
  const further = progressOf(there).map((measure, at) => measure - progressOf(here)[at]);
  if ((further.find((lead) => lead !== 0) ?? 0) > 0) {
    ours.replace("tuning", { ...there.tuning, sweep_id: own.id });
    ours.update("sweep", own.id, { spec: sweep.spec, file_text: sweep.file_text });
  }
  return undefined;
}

function historyOf(rows: Rows, sweep: WholeRow): History | undefined {
  const tuning = rows.one("tuning", { sweep_id: sweep.id });
  if (!tuning) return undefined;
  const trials = rows
    .all("trials", { sweep: sweep.name })
    .sort((a, b) => Number(a.trial) - Number(b.trial))
    .map(
      ({ config, instance, seed, stage, round }) =>
        `"${config}" on ${instance} with seed ${seed} (${stage} of round ${round})`,
    );
  return { tuning, trials };
}

function differenceOf(here: History, there: History): string | undefined {
  const identityOf = ({ tuning }: History) => JSON.parse(String(tuning.identity));
  const changed = changedKeys(identityOf(here), identityOf(there));
  if (changed.length > 0) return `the two tunings differ in ${listed(changed)}`;
  const at = here.trials.findIndex((trial, place) => trial !== (there.trials[place] ?? trial));
  if (at < 0) return undefined;
  return `the two tunings have gone different ways: trial ${at + 1} is ${here.trials[at]} here, but ${there.trials[at]} there`;
}

/** How far it has come, by the most important measure first. */
function progressOf({ tuning, trials }: History): number[] {
  const outcome = JSON.parse(String(tuning.outcome));
  return [trials.length, Number(tuning.round), Number(outcome?.finished ?? false), outcome?.runs ?? 0];
}
