import { stringify } from "csv-stringify/sync";
import { layOut, printable } from "./layout.ts";
import type { Cell, Table, TableFormat } from "./table.ts";

/** The table as text that ends in a newline. Whatever a cell holds, it stays one cell of plain text. */
export function formatTable(table: Table, format: TableFormat): string {
  return { table: asText, csv: asCsv, json: asJson, markdown: asMarkdown, latex: asLatex }[format](table);
}

function asText(table: Table): string {
  const { header, body, columns } = layOut(table, (text) => text);
  const rule = columns.map(({ width }) => "-".repeat(width));
  return lines([header, rule, ...body].map((row) => row.join("  ").trimEnd()));
}

function asCsv({ columns, rows }: Table): string {
  return stringify([columns, ...rows], {
    cast: { string: defuseFormula, boolean: String },
    // Spreadsheets in some countries split at semicolons and tabs too.
    quoted_match: /[;\t\r]/,
  });
}

/** A leading apostrophe keeps a spreadsheet from running the text. A lone dash is no formula. */
function defuseFormula(text: string): string {
  return text !== "-" && /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
}

function asJson({ columns, rows }: Table): string {
  const keys = distinctKeys(columns);
  const toObject = (row: readonly Cell[]): object =>
    Object.fromEntries(row.map((cell, at) => [keys[at], cell]));
  return `${JSON.stringify(rows.map(toObject), null, 2)}\n`;
}

/** SQL allows two columns of one name; the second becomes `name:2`. */
function distinctKeys(columns: readonly string[]): string[] {
  const keys = new Set<string>();
  for (const name of columns) {
    let key = name;
    for (let copy = 2; keys.has(key); copy++) key = `${name}:${copy}`;
    keys.add(key);
  }
  return [...keys];
}

function asMarkdown(table: Table): string {
  const { header, body, columns } = layOut(table, escapeMarkdown);
  const rule = columns.map(
    ({ width, numeric }) => "-".repeat(Math.max(1, width - 1)) + (numeric ? ":" : "-"),
  );
  return lines([header, rule, ...body].map((row) => `| ${row.join(" | ")} |`));
}

/** An underscore inside a word, as in `l56_6`, is plain text already. */
function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*[\]<>|&~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&");
}

function asLatex(table: Table): string {
  const { header, body, columns } = layOut(table, escapeLatex);
  const row = (cells: string[]): string => `${cells.join(" & ")} \\\\`;
  return lines([
    `\\begin{tabular}{${columns.map(({ numeric }) => (numeric ? "r" : "l")).join("")}}`,
    "\\hline",
    row(header),
    "\\hline",
    ...body.map(row),
    "\\hline",
    "\\end{tabular}",
  ]);
}

const LATEX_SYMBOLS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // At the start of a row, these two would be read as options of the line break before them.
  "[": "{[}",
  "*": "{*}",
};

function escapeLatex(text: string): string {
  return text.replace(/[\\~^<>|[*&%$#_{}]/g, (symbol) => LATEX_SYMBOLS[symbol] ?? `\\${symbol}`);
}

function lines(texts: readonly string[]): string {
  return `${texts.join("\n")}\n`;
}

/** A line of prose to go with tables of the given format. */
export function formatSentence(sentence: string, format: TableFormat): string {
  const text = printable(sentence);
  if (format === "markdown") return escapeMarkdown(text);
  return format === "latex" ? escapeLatex(text) : text;
}
