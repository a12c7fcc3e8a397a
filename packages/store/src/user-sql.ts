import { closestName, InputError } from "@ihtc/basics";
import type { Cell, StreamedTable } from "@ihtc/formats/print";
import type { Statement } from "better-sqlite3";
import { type Store, selectColumn } from "./sql.ts";
import { errorCode } from "./store-errors.ts";

/** Runs a user's SQL statement, which may only read. Its rows are fetched as they are taken, while `db` is open. */
export function runSql(db: Store, sql: string): StreamedTable {
  try {
    const statement = db.prepare<[], unknown[]>(sql);
    // SQLite calls ATTACH read-only, but it returns no rows, so it fails the second test.
    if (!statement.readonly || !statement.reader) throw new InputError(READ_ONLY);
    return { columns: statement.columns().map(({ name }) => name), rows: fetchRows(db, statement) };
  } catch (error) {
    throw explainSqlError(db, error);
  }
}

function* fetchRows(db: Store, statement: Statement<[], unknown[]>): Generator<Cell[]> {
  try {
    for (const row of statement.raw().safeIntegers().iterate()) yield row.map(toCell);
  } catch (error) {
    throw explainSqlError(db, error);
  }
}

function explainSqlError(db: Store, error: unknown): unknown {
  if (!isFaultOfQuery(error)) return error;
  if (/cannot modify|readonly database/.test(error.message)) return new InputError(READ_ONLY);
  return new InputError(`SQL: ${error.message}${hint(db, error.message)}`);
}

const READ_ONLY =
  "SQL: the database is open for reading only, so the statement must be a query, such as SELECT";

/** The driver reports several statements, or a parameter with no value, as a RangeError or TypeError. */
function isFaultOfQuery(error: unknown): error is Error {
  if (error instanceof RangeError || error instanceof TypeError) return true;
  return /^SQLITE_(ERROR|READONLY|TOOBIG|MISMATCH)$/.test(errorCode(error));
}

function toCell(value: unknown): Cell {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return value instanceof Uint8Array ? `(${value.length} bytes)` : (value as Cell);
}

function hint(db: Store, message: string): string {
  const [, kind, name] = /^no such (table|column): (?:\w+\.)?(\w+)$/.exec(message) ?? [];
  if (!name) return "";
  const views = describeViews(db);
  const closest = closestName(name, kind === "table" ? [...views.keys()] : [...views.values()].flat());
  const suggestion = closest === undefined || closest === name ? "" : ` Did you mean "${closest}"?`;
  return `.${suggestion} \`ihtc query views\` lists the views and their columns`;
}

/** The columns of each view. */
export function describeViews(db: Store): Map<string, string[]> {
  const views = selectColumn<string>(db, "SELECT name FROM sqlite_schema WHERE type = 'view'");
  return new Map(
    views.map((view) => [view, selectColumn(db, "SELECT name FROM pragma_table_info(?)", view)]),
  );
}
