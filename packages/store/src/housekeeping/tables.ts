// Where each table belongs, for merging, deleting and archiving. A test fails for a table that is missing here.
// A new column needs no entry, because rows are copied whole.

/**
 * The main tables, each with its detail tables. A detail of `run` names its owner in the column `run_id`, and so on.
 * It is copied and deleted with its owner. A table comes after any that it refers to.
 */
export const DETAIL_TABLES = {
  sweep: ["tuning"],
  config: [],
  instance: [],
  worker: [],
  run: ["result", "search", "output", "trial"],
  attempt: ["log"],
} as const satisfies Record<string, readonly string[]>;

export type MainTable = keyof typeof DETAIL_TABLES;

/** Tables whose key is a hash, `sha256`, each with the query for the hashes in use. All sweeps share their rows. */
export const SHARED_TABLES: Readonly<Record<string, string>> = {
  instance_file: "SELECT sha256 FROM instance WHERE sha256 NOT NULL",
  code: "SELECT code FROM config WHERE code NOT NULL UNION SELECT code FROM attempt WHERE code NOT NULL",
  code_file: "SELECT value ->> 'sha256' FROM code, json_each(files)",
};
