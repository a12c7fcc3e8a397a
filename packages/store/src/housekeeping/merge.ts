import { counted, InputError } from "@ihtc/basics";
import { loadKnownCosts, saveKnownCosts } from "../known-costs.ts";
import { createOrChangeStore, openForReading } from "../open.ts";
import type { Store } from "../sql.ts";
import { refuseIfRunning } from "./choose.ts";
import { deleteUnusedFiles } from "./delete.ts";
import { mergePlan } from "./merge-plan.ts";
import { type MergeCounts, mergeRuns } from "./merge-runs.ts";
import { type MergeSides, Rows, type WholeRow } from "./rows.ts";

export interface MergedSweep extends MergeCounts {
  readonly database: string;
  readonly sweep: string;
}

type MergeOptions = Pick<MergeSides, "sameSolver">;

const CONFLICTS_SHOWN = 10;

/** Copies every sweep of the other databases, of any version, all or nothing. Sweeps of one name become one. */
export function mergeDatabases(
  path: string,
  otherPaths: readonly string[],
  options: MergeOptions = {},
): MergedSweep[] {
  const others: Store[] = [];
  try {
    for (const otherPath of otherPaths) others.push(openForReading(otherPath));
    return createOrChangeStore(path, (db) =>
      others.flatMap((other, at) => mergeOne(db, other, otherPaths[at], options)),
    );
  } finally {
    for (const other of others) other.close();
  }
}

function mergeOne(db: Store, other: Store, otherPath: string, options: MergeOptions): MergedSweep[] {
  const conflicts = { count: 0, shown: [] as string[] };
  const [ours, theirs] = [new Rows(db), new Rows(other)];
  const mergeSweep = (sweep: WholeRow): MergedSweep => {
    const name = String(sweep.name);
    refuseIfRunning(db, name);
    const conflict = (text: string): void => {
      if (conflicts.count++ < CONFLICTS_SHOWN) conflicts.shown.push(`sweep "${name}": ${text}`);
    };
    const sides: MergeSides = { ...options, ours, theirs, conflict };
    return { database: otherPath, sweep: name, ...mergeRuns(sides, mergePlan(sides, sweep)) };
  };
  // One transaction sees the other database at one moment, even while a sweep writes to it.
  const merged = other.transaction(() => {
    ours.copySharedRows(theirs);
    saveKnownCosts(db, loadKnownCosts(other));
    return theirs.all("sweep", {}).map(mergeSweep);
  })();
  deleteUnusedFiles(db);
  if (conflicts.count === 0) return merged;

  const more = conflicts.count - conflicts.shown.length;
  const lines = more > 0 ? [...conflicts.shown, `and ${more} more`] : conflicts.shown;
  throw new InputError(
    `${otherPath} has ${counted(conflicts.count, "conflict")} with what is here, so nothing was written:\n` +
      `  ${lines.join("\n  ")}\nTo keep both, give one side another name with ihtc db rename, and merge again`,
  );
}
