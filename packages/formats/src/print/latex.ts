import { counted, distinct, listed, sum, type Warn } from "@ihtc/basics";
import {
  type ColumnGroup,
  limitWidths,
  linesOf,
  NORMAL,
  naturalWidths,
  PAGE_LINES,
  PAGE_WIDTH,
  type PrintedTable,
  pack,
  packEvenly,
  SMALL,
  splitAcross,
} from "./latex-layout.ts";
import { breakableLatex, canSet, escapeLatex } from "./latex-text.ts";
import { alignTable, onOneLine } from "./layout.ts";
import type { Table } from "./table.ts";

/** Something that stays on one page. */
interface Part {
  readonly source: readonly string[];
  readonly lines: number;
}

/** A table in normal type has room for fewer lines. */
const NORMAL_LINES = 38;
/** A longer text, such as a failed run's error output, would not fit a page. */
const LONGEST_CELL = 1000;
/** The headings, the rules and the space after a part. */
const FRAME_LINES = 3;

/** In points. What is left holds a column of any width. */
const LEADING_WIDTH = 134;

const SMALL_TYPE = "{\\footnotesize\\setlength{\\tabcolsep}{2.5pt}\\setlength{\\parindent}{0pt}";

/** A float cannot break, so in one this starts the next, with the same label. Elsewhere pages break by themselves. */
const DEFINE_NEXT_PAGE = String.raw`\makeatletter
\gdef\ihtcnextpage{\par\edef\@tempa{\@currenvir}\def\@tempb{table}\def\@tempc{table*}%
  \ifx\@tempa\@tempc\let\@tempb\@tempc\fi
  \ifx\@tempa\@tempb
    \protected@edef\@tempa{\noexpand\end{\@tempb}\noexpand\begin{\@tempb}[p]\def\noexpand\@currentlabel{\@currentlabel}%
      \noexpand\centering(continued)\noexpand\par\noexpand\smallskip}%
  \else\def\@tempa{\medskip}\fi\@tempa}
\makeatother`;

/** LaTeX that needs no package. A table that has groups or is large is set small, in parts that each fit a page. */
export function latexLines(table: Table, warn: Warn): string[] {
  const printed = printedTable(table);
  const legend = (table.legend ?? []).map(onOneLine);
  const texts = [printed.header, ...printed.body, legend, table.groups?.titles ?? []].flat();
  const lacking = distinct(texts.join("").normalize()).filter((character) => !canSet(character));
  if (lacking.length > 0)
    warn(
      `pdfLaTeX lacks ${listed(lacking)}, and prints their code points. XeLaTeX and LuaLaTeX take them, with a font that has them`,
    );

  const width = sum(naturalWidths(printed, NORMAL.em).map((width) => width + NORMAL.padding));
  const legendParts = legend.map((text) => ({
    source: [`{\\raggedright ${breakableLatex(text)}\\par}`],
    lines: linesOf(text, PAGE_WIDTH),
  }));
  const height = printed.body.length + sum(legendParts.map(({ lines }) => lines));
  if (!table.groups && width <= PAGE_WIDTH && height <= NORMAL_LINES) {
    const { header, body, columns } = alignTable(table, { escape: escapeLatex, bold });
    const notes = legendParts.flatMap(({ source }) => source);
    const plain = tabular(columns, [[row(header)], body.map(row)]);
    return notes.length === 0 ? plain : [...plain, "\\par\\smallskip{\\footnotesize", ...notes, "}"];
  }

  const pages = pack([...smallParts(table, printed), ...legendParts], PAGE_LINES, ({ lines }) => lines);
  const sources = pages.map((parts) => [SMALL_TYPE, ...parts.flatMap(({ source }) => source), "}"]);
  if (pages.length === 1) return sources[0];
  warn(
    `The table is too tall for one float, and takes ${counted(pages.length, "page")}. Input it directly in a table or table*, which it continues in further floats, or outside a float`,
  );
  return [
    DEFINE_NEXT_PAGE,
    ...sources.flatMap((source, at) => (at === 0 ? source : ["\\ihtcnextpage", ...source])),
  ];
}

function printedTable(table: Table): PrintedTable {
  const shortened = (text: string): string =>
    text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
  const { header, body, columns } = alignTable(table, { escape: shortened, bold: (text) => text });
  const trimmed = (cells: readonly string[]): string[] => cells.map((text) => text.trim());
  return {
    header: trimmed(header),
    body: body.map(trimmed),
    columns,
    runsOn: (row) =>
      Boolean(table.groups) && row >= body.length - (table.summaryRows ?? 0) && table.rows[row][1] === "",
    isBold: (row, at) => table.isBold?.(row, at) ?? false,
  };
}

/** Each part repeats the leading columns, which say what a row is about. */
function smallParts(table: Table, printed: PrintedTable): Part[] {
  const natural = naturalWidths(printed, SMALL.em);
  const { leading, groups } = groupsOf(table, printed, natural);
  const widths = limitWidths(natural, leading);
  const cell = (text: string, at: number): string =>
    natural[at] > widths[at]
      ? `\\parbox[t]{${widths[at]}pt}{\\raggedright ${breakableLatex(text)}\\strut}`
      : escapeLatex(text);
  const styled = (index: number, at: number): string => {
    const text = cell(printed.body[index][at], at);
    if (at === 0 && printed.runsOn(index)) return `\\rlap{${text}}`;
    return printed.isBold(index, at) ? bold(text) : text;
  };

  return splitAcross(groups, widths, leading).flatMap((own) => {
    const columns = [...range(0, leading), ...own.flatMap((group) => group.columns)];
    const rows = printed.body.map((texts, index) => ({
      source: row(columns.map((at) => styled(index, at))),
      lines: Math.max(
        ...columns.map((at) => (natural[at] > widths[at] ? linesOf(texts[at], widths[at]) : 1)),
      ),
    }));
    const summary = rows.splice(rows.length - (table.summaryRows ?? 0));
    const titles = own.map(
      ({ title, columns }) => `\\multicolumn{${columns.length}}{c}{${escapeLatex(title)}}`,
    );
    const headings = [
      ...(table.groups ? [row([...range(0, leading).map(() => ""), ...titles])] : []),
      row(columns.map((at) => cell(printed.header[at], at))),
    ];
    const kinds = columns.map((at) => printed.columns[at]);
    const room = PAGE_LINES - FRAME_LINES - summary.length;
    return packEvenly(rows, room, ({ lines }) => lines).map((some, at, all) => {
      const sections = at === all.length - 1 && summary.length > 0 ? [some, summary] : [some];
      const body = sections.map((section) => section.map(({ source }) => source));
      return {
        source: [...tabular(kinds, [headings, ...body]), "\\par\\smallskip"],
        lines: FRAME_LINES + sum(sections.flat().map(({ lines }) => lines)),
      };
    });
  });
}

/** With no groups, each column stands alone, and the texts before the first figure lead as far as they fit. */
function groupsOf(
  table: Table,
  { columns }: PrintedTable,
  natural: readonly number[],
): { leading: number; groups: ColumnGroup[] } {
  if (table.groups) {
    const { titles, span } = table.groups;
    const leading = columns.length - titles.length * span;
    const groups = titles.map((title, at) => ({
      title: onOneLine(table.shortNames?.get(title) ?? title),
      columns: range(leading + at * span, span),
    }));
    return { leading, groups };
  }
  let leading = 1;
  const fits = (count: number): boolean =>
    sum(natural.slice(0, count).map((width) => width + SMALL.padding)) <= LEADING_WIDTH;
  while (leading < columns.length && !columns[leading].numeric && fits(leading + 1)) leading++;
  return {
    leading,
    groups: range(leading, columns.length - leading).map((at) => ({ title: "", columns: [at] })),
  };
}

/** The sections have a rule between them. */
function tabular(columns: readonly { numeric: boolean }[], sections: readonly string[][]): string[] {
  return [
    `\\begin{tabular}{${columns.map(({ numeric }) => (numeric ? "r" : "l")).join("")}}`,
    "\\hline",
    ...sections.flatMap((lines) => [...lines, "\\hline"]),
    "\\end{tabular}",
  ];
}

function row(cells: readonly string[]): string {
  return `${cells.join(" & ")} \\\\`;
}

function bold(text: string): string {
  return `\\textbf{${text}}`;
}

function range(from: number, count: number): number[] {
  return Array.from({ length: count }, (_, at) => from + at);
}
