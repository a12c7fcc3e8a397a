import { distinct, InputError, unknownName } from "@ihtc/basics";
import { isBeingRun } from "../lock.ts";
import type { Store } from "../sql.ts";
import { type StoredConfig, storedConfigs, storedSweep } from "../stored-plan.ts";
import { chooseSweeps } from "../sweeps.ts";

/** A sweep, or one of its configs. The name of a grid stands for all its points. */
export interface SweepPart {
  readonly sweep: string;
  readonly config?: string;
}

/** The stored sweep and configs that a user has named, to be changed. */
export function choosePart(
  db: Store,
  { sweep, config }: SweepPart,
): { sweepId: number; configs: StoredConfig[] } {
  chooseSweeps(db, [sweep]);
  refuseIfRunning(db, sweep);
  const sweepId = storedSweep(db, sweep)?.id as number;
  const all = storedConfigs(db, sweepId);
  if (config === undefined) return { sweepId, configs: all };

  const exact = all.filter(({ name }) => name === config);
  const configs = exact.length > 0 ? exact : all.filter(({ family }) => family === config);
  if (configs.length > 0) return { sweepId, configs };
  const known = distinct(all.flatMap(({ name, family }) => [family, name]));
  throw new InputError(`In the sweep "${sweep}", ${unknownName("config", config, known)}`);
}

/** Within a transaction that writes, this is enough: a coordinator that starts later waits for its end. */
export function refuseIfRunning(db: Store, sweep: string): void {
  if (!isBeingRun(db, sweep)) return;
  throw new InputError(
    `The sweep "${sweep}" is running, so nothing was changed. Stop it, or wait for its end`,
  );
}
