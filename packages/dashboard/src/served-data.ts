import type { RunSelection } from "@ihtc/analysis";
import { chooseSweeps, type Store, sweepNames } from "@ihtc/store";

/** What a dashboard shows. Of the selection, all but the sweeps concerns only the report. */
export interface ServedData {
  readonly database: string;
  readonly selection: RunSelection;
  readonly baseline?: string;
}

/** Empty while the database is. */
export function servedSweeps(db: Store, { selection: { sweeps } }: ServedData): string[] {
  return sweeps?.length ? chooseSweeps(db, sweeps) : sweepNames(db);
}
