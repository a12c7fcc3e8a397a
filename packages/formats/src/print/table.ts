export type Cell = string | number | boolean | null;

/** A table whose rows may come one by one, and only once. */
export interface StreamedTable extends TableStyle {
  readonly columns: readonly string[];
  readonly rows: Iterable<readonly Cell[]>;
  /** What could mislead its reader. They are no part of the table's text. */
  readonly notes?: readonly string[];
}

export interface Table extends StreamedTable {
  readonly rows: readonly (readonly Cell[])[];
}

/** For the formats that people read. CSV and JSON keep every digit and every name. */
export interface TableStyle {
  /** Decimals to show, by column. */
  readonly digits?: Readonly<Record<string, number>>;
  /** Columns in which a value too small for its decimals is shown as "<0.0001", not as zero. */
  readonly neverZero?: readonly string[];
  /** What to show in place of a heading or a cell that is too long. */
  readonly shortNames?: ReadonlyMap<string, string>;
  /** Lines to go beneath the table. */
  readonly legend?: readonly string[];
  /** Headings over the last columns, `span` of them each. All columns but the first then hold figures. */
  readonly groups?: { readonly titles: readonly string[]; readonly span: number };
  readonly isBold?: (row: number, column: number) => boolean;
  /** This many last rows sum up the others. */
  readonly summaryRows?: number;
}

export const tableFormats = ["table", "csv", "json", "markdown", "latex"] as const;
export type TableFormat = (typeof tableFormats)[number];

export function isForPrograms(format: TableFormat): format is "csv" | "json" {
  return format === "csv" || format === "json";
}
