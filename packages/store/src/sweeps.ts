import { distinct, InputError, unknownName } from "@ihtc/basics";
import type { Store } from "./open.ts";

/** The condition that keeps a view's rows to the chosen sweeps, in a query given to `selectRows`. */
export const IN_SWEEPS = "sweep IN (SELECT value FROM json_each(:sweeps))";

/** Oldest first. */
export function sweepNames(db: Store): string[] {
  return db.prepare<[], string>("SELECT sweep FROM sweeps ORDER BY sweep_id").pluck().all();
}

/** The sweeps that the user named, or all of them if none was named. */
export function chooseSweeps(db: Store, named: readonly string[] = []): string[] {
  const known = sweepNames(db);
  if (known.length === 0) throw new InputError(`${db.name}: holds no sweep yet. Run one, or import results`);
  const unknown = named.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new InputError(`${db.name}: ${unknownName("sweep", unknown, known)}`);
  return named.length === 0 ? known : distinct(named);
}

export function selectRows<Row>(db: Store, sql: string, sweeps: readonly string[], more: object = {}): Row[] {
  return db.prepare<[object], Row>(sql).all({ sweeps: JSON.stringify(sweeps), ...more });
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
  return selectRows<Omit<SweepOrigin, "imported"> & { imported: number }>(
    db,
    `SELECT sweep AS name, imported, source, created_at AS createdAt, solver_build AS solverBuild, note
    FROM sweeps WHERE ${IN_SWEEPS} ORDER BY sweep_id`,
    sweeps,
  ).map((row) => ({ ...row, imported: row.imported === 1 }));
}
