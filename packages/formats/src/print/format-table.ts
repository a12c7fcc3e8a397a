import type { Warn } from "@ihtc/basics";
import stringWidth from "string-width";
import { csvChunks, jsonChunks } from "./data-formats.ts";
import { latexLines } from "./latex.ts";
import { escapeLatex } from "./latex-text.ts";
import { alignTable, onOneLine } from "./layout.ts";
import { isForPrograms, type StreamedTable, type Table, type TableFormat } from "./table.ts";

/** The table as text that ends in a newline. Whatever a cell holds, it stays one cell of plain text. `warn` is told what will not print well. */
export function formatTable(table: StreamedTable, format: TableFormat, warn?: Warn): string {
  return [...tableChunks(table, format, warn)].join("");
}

/** The same text in pieces. CSV and JSON hold only a few rows at a time; aligning columns takes them all. */
export function tableChunks(
  table: StreamedTable,
  format: TableFormat,
  warn: Warn = () => {},
): Iterable<string> {
  if (isForPrograms(format)) return { csv: csvChunks, json: jsonChunks }[format](table);
  const toLines = { table: textLines, markdown: markdownLines, latex: latexLines }[format];
  return [`${toLines({ ...table, rows: [...table.rows] }, warn).join("\n")}\n`];
}

function textLines(table: Table): string[] {
  const { header, body, columns } = alignTable(table, {
    escape: (text) => text,
    bold: (text) => `[${text}]`,
  });
  const widths = columns.map(({ width }) => width);
  const rule = widths.map((width) => "-".repeat(width));
  const rows = [header, rule, ...body];
  if (table.summaryRows) rows.splice(-table.summaryRows, 0, rule);
  if (table.groups) rows.unshift(groupHeadings(table, widths));
  const legend = table.legend?.length ? ["", ...table.legend.map(onOneLine)] : [];
  return [...rows.map((row) => row.join("  ").trimEnd()), ...legend];
}

/** Each title, with a line as far as its columns reach. */
function groupHeadings({ groups, shortNames }: Table, widths: readonly number[]): string[] {
  const { titles = [], span = 0 } = groups ?? {};
  const first = widths.length - titles.length * span;
  const headings = titles.map((title, at) => {
    const text = `${onOneLine(shortNames?.get(title) ?? title)} `;
    const own = widths.slice(first + at * span, first + (at + 1) * span);
    const room = own.reduce((total, width) => total + 2 + width);
    return text + "_".repeat(Math.max(0, room - stringWidth(text)));
  });
  return [...widths.slice(0, first).map((width) => " ".repeat(width)), ...headings];
}

function markdownLines(table: Table): string[] {
  const { header, body, columns } = alignTable(withOneHeaderRow(table), {
    escape: escapeMarkdown,
    bold: (text) => `**${text}**`,
  });
  const rule = columns.map(
    ({ width, numeric }) => "-".repeat(Math.max(1, width - 1)) + (numeric ? ":" : "-"),
  );
  return [
    ...[header, rule, ...body].map((row) => `| ${row.join(" | ")} |`),
    ...(table.legend ?? []).flatMap((line) => ["", formatSentence(line, "markdown")]),
  ];
}

/** Markdown has no cell that spans columns, so a group's title opens its first heading. */
function withOneHeaderRow(table: Table): Table {
  const { titles = [], span = 0 } = table.groups ?? {};
  const columns = [...table.columns];
  titles.forEach((title, at) => {
    const first = columns.length - (titles.length - at) * span;
    columns[first] = `${table.shortNames?.get(title) ?? title}: ${columns[first]}`;
  });
  return { ...table, columns };
}

/** An underscore inside a word, as in `l56_6`, is plain text already. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*[\]<>|&~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&");
}

/** A line of prose to go with tables of the given format. */
export function formatSentence(sentence: string, format: TableFormat): string {
  const text = onOneLine(sentence);
  if (format === "markdown") return escapeMarkdown(text);
  return format === "latex" ? escapeLatex(text) : text;
}
