import { distinct, InputError, unknownName } from "@ihtc/basics";
import { isIn, type Store, selectAll, selectColumn } from "./sql.ts";

/** The condition that keeps a view's rows to the chosen sweeps, which are given as `sweeps`. */
export const IN_SWEEPS = isIn("sweep", "sweeps");

/** Oldest first. */
export function sweepNames(db: Store): string[] {
  return selectColumn(db, "SELECT name FROM sweep ORDER BY id");
}

/** The sweeps that the user named, or all of them if none was named. */
export function chooseSweeps(db: Store, named: readonly string[] = []): string[] {
  const known = sweepNames(db);
  if (known.length === 0) throw new InputError(`${db.name}: holds no sweep yet. Run one, or import results`);
  const unknown = named.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(`${db.name}: ${unknownName("sweep", unknown, known)}`);
  return named.length === 0 ? known : distinct(named);
}

export interface SweepOrigin {
  readonly name: string;
  readonly imported: boolean;
  /** The sweep file, or the imported table. */
  readonly source: string;
  readonly createdAt: string;
  readonly solverBuild: string | null;
  readonly note: string | null;
}

/** Oldest first. */
export function sweepOrigins(db: Store, sweeps: readonly string[]): SweepOrigin[] {
  const sql = `SELECT sweep AS name, imported, source, created_at AS createdAt, solver_build AS solverBuild, note
    FROM sweeps WHERE ${IN_SWEEPS} ORDER BY sweep_id`;
  const rows = selectAll<SweepOrigin>(db, sql, { sweeps });
  return rows.map((row) => ({ ...row, imported: Boolean(row.imported) }));
}
