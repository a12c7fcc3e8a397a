import type { Statement } from "better-sqlite3";
import type { Store } from "../open.ts";
import { explainStoreError } from "../store-errors.ts";

export type Row = Readonly<Record<string, string | number | Buffer | null>>;

/** Whole rows by the name of their table, so that a column that is added later is carried along unasked. */
export class Rows {
  private readonly statements = new Map<string, Statement<unknown[], Row>>();

  constructor(private readonly db: Store) {}

  /** In the order of their ids. */
  all(table: string, where: Row): Row[] {
    return this.read(() => this.select(table, where).all(where)).sort((a, b) => Number(a.id) - Number(b.id));
  }

  one(table: string, where: Row): Row | undefined {
    return this.read(() => this.select(table, where).get(where));
  }

  /** The row gets an id of its own, which is returned. */
  insert(table: string, { id: _, ...row }: Row): number {
    const columns = Object.keys(row);
    const sql = `INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map(() => "?").join()})`;
    return Number(this.prepare(sql).run(Object.values(row)).lastInsertRowid);
  }

  /** As `insert`, but returns the whole row. */
  add(table: string, row: Row): Row {
    return { ...row, id: this.insert(table, row) };
  }

  update(table: string, id: Row[string], changes: Row): void {
    this.prepare(`UPDATE ${table} SET ${equalities(changes).join()} WHERE id = :id`).run({ ...changes, id });
  }

  /** With two databases open, damage must be laid at the door of the right one. */
  private read<T>(query: () => T): T {
    try {
      return query();
    } catch (error) {
      throw explainStoreError(error, this.db.name);
    }
  }

  private select(table: string, where: Row): Statement<unknown[], Row> {
    return this.prepare(`SELECT * FROM ${table} WHERE ${["TRUE", ...equalities(where)].join(" AND ")}`);
  }

  private prepare(sql: string): Statement<unknown[], Row> {
    const statement = this.statements.get(sql) ?? this.db.prepare<unknown[], Row>(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

function equalities(row: Row): string[] {
  return Object.keys(row).map((column) => `${column} = :${column}`);
}
