import type { Statement } from "better-sqlite3";
import type { Store } from "./open.ts";

const statements = new WeakMap<Store, Map<string, Statement>>();

/** Compiles a statement once for each connection, for those that a sweep runs thousands of times. */
export function prepared(db: Store, sql: string): Statement {
  const known = statements.get(db) ?? new Map<string, Statement>();
  const statement = known.get(sql) ?? db.prepare(sql);
  statements.set(db, known.set(sql, statement));
  return statement;
}
