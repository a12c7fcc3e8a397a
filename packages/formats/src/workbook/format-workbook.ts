import type { Table } from "../print/table.ts";
import { escapeText } from "./xml.ts";

export interface Worksheet extends Pick<Table, "columns" | "rows"> {
  /** At most 31 characters, and none of `[]/\:*?`. */
  readonly name: string;
  /** A line above the headings, on a sheet that is to be filled in. Its first column then stays in view too. */
  readonly help?: string;
}

const NARROWEST = 10;
const WIDEST = 60;

/** An xlsx file with a bold header that stays in view. Every cell has its type, so no text is taken for a formula. */
export async function formatWorkbook(sheets: readonly Worksheet[]): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import("write-excel-file/universal");
  const file = await writeExcelFile(
    sheets.map(({ name, help, columns, rows }) => ({
      sheet: name,
      stickyRowsCount: help ? 2 : 1,
      stickyColumnsCount: help ? 1 : undefined,
      orientation: "landscape" as const,
      columns: columns.map((heading, at) => ({ width: widthOf([heading, ...rows.map((row) => row[at])]) })),
      data: [
        ...(help ? [[{ ...textCell(help), fontStyle: "italic" as const, textColor: "#555555" }]] : []),
        columns.map((heading) => ({ ...textCell(heading), fontWeight: "bold" as const })),
        ...rows.map((row) => row.map((value) => (typeof value === "string" ? textCell(value) : value))),
      ],
    })),
  ).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}

/** The format "@" keeps it text when someone edits it, so that 007 does not become 7. */
function textCell(text: string): { type: StringConstructor; value: string; format: string } {
  return { type: String, value: escapeText(text), format: "@" };
}

function widthOf(values: readonly unknown[]): number {
  const widest = values.reduce<number>(
    (width, value) => Math.max(width, String(value ?? "").length + 2),
    NARROWEST,
  );
  return Math.min(widest, WIDEST);
}
