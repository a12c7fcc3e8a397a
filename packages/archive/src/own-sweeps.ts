import { type Store, type StoredSweep, storedSweep, sweepNames } from "@ihtc/store";

/** The sweeps that were run, and not imported. */
export function ownSweeps(db: Store): StoredSweep[] {
  return sweepNames(db)
    .flatMap((name) => storedSweep(db, name) ?? [])
    .filter(({ imported }) => !imported);
}
