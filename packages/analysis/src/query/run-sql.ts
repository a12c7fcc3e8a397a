import { closestName, InputError } from "@ihtc/files";
import type { Cell, Table } from "@ihtc/files/print";
import type { Store } from "@ihtc/store";

/** Runs one SQL statement that only reads. */
export function runSql(db: Store, sql: string): Table {
  try {
    const statement = db.prepare<[], unknown[]>(sql);
    // SQLite calls ATTACH read-only, but it returns no rows, so it fails the second test.
    if (!statement.readonly || !statement.reader) throw new InputError(READ_ONLY);
    const rows = statement.raw().safeIntegers().all();
    return { columns: statement.columns().map(({ name }) => name), rows: rows.map((row) => row.map(toCell)) };
  } catch (error) {
    if (!isFaultOfQuery(error)) throw error;
    if (/cannot modify|readonly database/.test(error.message)) throw new InputError(READ_ONLY);
    throw new InputError(`SQL: ${error.message}${hint(db, error.message)}`);
  }
}

const READ_ONLY =
  "SQL: the database is open for reading only, so the statement must be a query, such as SELECT";

/** The driver reports several statements, or a parameter with no value, as a RangeError or TypeError. */
function isFaultOfQuery(error: unknown): error is Error {
  if (error instanceof RangeError || error instanceof TypeError) return true;
  return (
    error instanceof Error &&
    "code" in error &&
    /^SQLITE_(ERROR|READONLY|TOOBIG|MISMATCH)$/.test(`${error.code}`)
  );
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
  const views = db.prepare<[], string>("SELECT name FROM sqlite_schema WHERE type = 'view'").pluck().all();
  const columns = db.prepare<[string], string>("SELECT name FROM pragma_table_info(?)").pluck();
  return new Map(views.map((view) => [view, columns.all(view)]));
}
