// Where each table belongs, for merging, deleting and archiving. A test fails for a table that is missing here.
// A new column needs no entry, because rows are copied whole.

/**
 * The main tables, each with its detail tables. A detail of `run` names its owner in the column `run_id`, and so on.
 * It is copied and deleted with its owner. A table comes after any that it refers to.
 */
export const DETAIL_TABLES = {
  sweep: [],
  config: [],
  instance: [],
  worker: [],
  run: ["result", "search", "output"],
  attempt: ["log"],
} as const satisfies Record<string, readonly string[]>;

export type MainTable = keyof typeof DETAIL_TABLES;

/** The table that holds the files of each table with a column `sha256`. A file stays while a row names it. */
export const FILE_TABLES: Readonly<Record<string, string>> = { instance: "instance_file" };
