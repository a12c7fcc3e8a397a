export type Cell = string | number | boolean | null;

export interface Table {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** Decimals to show, by column, in the formats that people read. CSV and JSON keep every digit. */
  readonly digits?: Readonly<Record<string, number>>;
  /** Columns in which a value too small for its decimals is shown as "<0.0001", not as zero. */
  readonly neverZero?: readonly string[];
}

export const tableFormats = ["table", "csv", "json", "markdown", "latex"] as const;
export type TableFormat = (typeof tableFormats)[number];
