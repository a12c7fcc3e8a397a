import {
  equalities,
  executeSql,
  insertRow,
  type Store,
  selectAll,
  selectColumn,
  selectOne,
  updateRow,
} from "../sql.ts";
import { explainStoreError } from "../store-errors.ts";
import { DETAIL_TABLES, type MainTable, SHARED_TABLES } from "./tables.ts";

export type WholeRow = Readonly<Record<string, string | number | Buffer | null>>;

type Select<T> = (db: Store, sql: string, where: WholeRow) => T;

/** Whole rows by the name of their table, so that a new column is copied with the others. */
export class Rows {
  constructor(private readonly db: Store) {}

  /** In the order of their ids. */
  all(table: string, where: WholeRow): WholeRow[] {
    return this.read(selectAll<WholeRow>, table, where).sort((a, b) => Number(a.id) - Number(b.id));
  }

  one(table: string, where: WholeRow): WholeRow | undefined {
    return this.read(selectOne<WholeRow>, table, where);
  }

  update(table: MainTable, id: WholeRow[string], changes: WholeRow): void {
    updateRow(this.db, table, id, changes);
  }

  /** Writes over a sweep's row in one of its detail tables. */
  replace(table: string, row: WholeRow): void {
    executeSql(this.db, `DELETE FROM ${table} WHERE sweep_id = ?`, row.sweep_id);
    insertRow(this.db, table, row);
  }

  /** Adds a row of `source` with its details. Returns the row with the id that it has here. */
  copy(source: Rows, table: MainTable, row: WholeRow): WholeRow {
    const copy = { ...row, id: this.insert(table, row) };
    this.copyDetails(source, table, row.id, copy.id);
    return copy;
  }

  /** Gives a row the details of its counterpart in `source`, in each table where it has none. */
  copyDetails(source: Rows, table: MainTable, sourceId: WholeRow[string], id: WholeRow[string]): void {
    const owner = `${table}_id`;
    for (const details of DETAIL_TABLES[table]) {
      if (this.one(details, { [owner]: id })) continue;
      for (const row of source.all(details, { [owner]: sourceId }))
        this.insert(details, { ...row, [owner]: id });
    }
  }

  /** Adds the instance files and the code that only `source` has. */
  copySharedRows(source: Rows): void {
    for (const table of Object.keys(SHARED_TABLES)) {
      const here = new Set(this.read(selectColumn<string>, table, {}, "sha256"));
      for (const sha256 of source.read(selectColumn<string>, table, {}, "sha256")) {
        if (!here.has(sha256)) this.insert(table, source.one(table, { sha256 }) as WholeRow);
      }
    }
  }

  private insert(table: string, { id: _, ...row }: WholeRow): number {
    return insertRow(this.db, table, row);
  }

  /** With two databases open, an error must name the one that is damaged. */
  private read<T>(select: Select<T>, table: string, where: WholeRow, columns = "*"): T {
    const conditions = ["TRUE", ...equalities(Object.keys(where))];
    try {
      return select(this.db, `SELECT ${columns} FROM ${table} WHERE ${conditions.join(" AND ")}`, where);
    } catch (error) {
      throw explainStoreError(error, this.db.name);
    }
  }
}

export interface MergeSides {
  readonly ours: Rows;
  readonly theirs: Rows;
  /** Results may join although other builds of their solver made them. Each run keeps the build that it had. */
  readonly sameSolver?: boolean;
  /** Is told of two different things that have one name. */
  readonly conflict: (text: string) => void;
}
