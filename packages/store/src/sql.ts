// Every statement of ours runs through these functions, and is compiled once for each connection.

import type { Database, Statement } from "better-sqlite3";

/** An open results database. The caller closes it. */
export type Store = Database;

/** Values by name. A list or an object is stored as JSON, a boolean as 0 or 1, and undefined as null. */
type NamedValues = Readonly<Record<string, unknown>>;

/** The values of each `?` in turn, or of each `:name`. */
type Values = (string | number | Buffer | null)[] | [NamedValues];

const statements = new WeakMap<Store, Map<string, Statement>>();

export function selectAll<Row>(db: Store, sql: string, ...values: Values): Row[] {
  return prepare(db, sql).all(...values.map(bind)) as Row[];
}

export function selectOne<Row>(db: Store, sql: string, ...values: Values): Row | undefined {
  return prepare(db, sql).get(...values.map(bind)) as Row | undefined;
}

/** The first column of every row. */
export function selectColumn<Value>(db: Store, sql: string, ...values: Values): Value[] {
  return selectAll<object>(db, sql, ...values).map((row) => Object.values(row)[0]);
}

/** The first column of the first row. */
export function selectValue<Value>(db: Store, sql: string, ...values: Values): Value | undefined {
  return Object.values(selectOne<object>(db, sql, ...values) ?? {})[0];
}

/** Returns the id of the row that was inserted last. */
export function executeSql(db: Store, sql: string, ...values: Values): number {
  return Number(prepare(db, sql).run(...values.map(bind)).lastInsertRowid);
}

/** Returns the new row's id. */
export function insertRow(db: Store, table: string, row: NamedValues): number {
  return executeSql(db, insertion(table, row), row);
}

/** As `insertRow`, but if a row has the same unique key, only its columns `updated` are set. */
export function upsertRow(db: Store, table: string, row: NamedValues, updated: readonly string[]): number {
  const sql = `${insertion(table, row)} ON CONFLICT DO UPDATE SET ${equalities(updated)} RETURNING id`;
  return selectValue(db, sql, row) as number;
}

export function updateRow(db: Store, table: string, id: unknown, changes: NamedValues): void {
  executeSql(db, `UPDATE ${table} SET ${equalities(Object.keys(changes))} WHERE id = :id`, {
    ...changes,
    id,
  });
}

/** The condition that a column's value is in the list that is given under the name `list`. */
export function isIn(column: string, list: string): string {
  return `${column} IN (SELECT value FROM json_each(:${list}))`;
}

export function equalities(columns: readonly string[]): string[] {
  return columns.map((column) => `${column} = :${column}`);
}

function insertion(table: string, row: NamedValues): string {
  const columns = Object.keys(row);
  return `INSERT INTO ${table} (${columns}) VALUES (${columns.map((column) => `:${column}`)})`;
}

function prepare(db: Store, sql: string): Statement {
  const known = statements.get(db) ?? new Map<string, Statement>();
  const statement = known.get(sql) ?? db.prepare(sql);
  statements.set(db, known.set(sql, statement));
  return statement;
}

function bind(values: Values[number]): unknown {
  if (!isStructured(values)) return values;
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, toSqlValue(value)]));
}

function toSqlValue(value: unknown): unknown {
  if (typeof value === "boolean") return Number(value);
  return isStructured(value) ? JSON.stringify(value) : (value ?? null);
}

function isStructured(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Buffer.isBuffer(value);
}
