import type { Warn } from "@ihtc/basics";
import type { RunRecord } from "@ihtc/store";

const MAX_FAILURES_SHOWN = 10;

/** Makes the function that tells the user what is wrong with a run that has ended, if anything is. */
export function runWarner(warn: Warn): (run: RunRecord) => void {
  let failures = 0;
  return ({ config, instance, seed, worker, status, error }) => {
    if (!error) return;
    const name = `${config} on ${instance}, seed ${seed} (worker ${worker})`;
    if (status === "done") warn(`${name}: ${error}. The validator's figures are stored`);
    else if (++failures <= MAX_FAILURES_SHOWN) warn(`${name} failed: ${error.split("\n")[0]}`);
    else warn("More runs have failed. The database has the error of each");
  };
}
