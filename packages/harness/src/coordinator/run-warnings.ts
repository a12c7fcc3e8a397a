import type { Warn } from "@ihtc/basics";
import type { RunRecord } from "@ihtc/store";
import type { Fault } from "./score.ts";
import type { Lease } from "./state.ts";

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

/** Retries wait at the end of the queue, so each config's first failed attempt is reported at once. */
export function attemptWarner(warn: Warn): (lease: Lease, fault: Fault) => void {
  const configs = new Set<string>();
  return ({ run: { id, config, instance, seed }, holder }, { ending, error }) => {
    if (ending === "lost" || configs.has(config.name)) return;
    configs.add(config.name);
    if (configs.size > MAX_FAILURES_SHOWN) return warn("Attempts of more configs have failed");
    warn(
      `An attempt failed: ${config.name} on ${instance.name}, seed ${seed} (worker ${holder.profile.name}): ` +
        `${error.split("\n")[0]}. "ihtc logs ${id}" shows its output`,
    );
  };
}
