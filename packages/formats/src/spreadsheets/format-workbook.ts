import type { Table } from "../print/table.ts";
import { escapeText } from "./xml.ts";

export interface Worksheet extends Pick<Table, "columns" | "rows"> {
  /** At most 31 characters, and none of `[]/\:*?`. */
  readonly name: string;
}

const NARROWEST = 10;
const WIDEST = 60;

/** An xlsx file with a bold header that stays in view. Every cell has its type, so no text is taken for a formula. */
export async function formatWorkbook(sheets: readonly Worksheet[]): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import("write-excel-file/universal");
  const file = await writeExcelFile(
    sheets.map(({ name, columns, rows }) => ({
      sheet: name,
      stickyRowsCount: 1,
      orientation: "landscape" as const,
      columns: columns.map((heading, at) => ({ width: widthOf([heading, ...rows.map((row) => row[at])]) })),
      data: [
        columns.map((heading) => ({ type: String, value: escapeText(heading), fontWeight: "bold" as const })),
        ...rows.map((row) =>
          row.map((value) =>
            typeof value === "string" ? { type: String, value: escapeText(value) } : value,
          ),
        ),
      ],
    })),
  ).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}

function widthOf(values: readonly unknown[]): number {
  const widest = values.reduce<number>(
    (width, value) => Math.max(width, String(value ?? "").length + 2),
    NARROWEST,
  );
  return Math.min(widest, WIDEST);
}
