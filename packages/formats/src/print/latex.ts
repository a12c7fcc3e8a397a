import { alignTable, onOneLine } from "./layout.ts";
import type { Table } from "./table.ts";

// What a page of LaTeX's `article` holds in \footnotesize. No package is at hand to scale a table or to break it.
const PAGE_CHARACTERS = 88;
const PAGE_ROWS = 50;

/** LaTeX that needs no package. A table with groups is set small, and in parts that each fit a page. */
export function latexLines(table: Table): string[] {
  const legend = (table.legend ?? []).map((line) => `${breakableLatex(line)}\\par`);
  const lines = table.groups ? groupedTabulars(table, table.groups) : plainTabular(table);
  return legend.length === 0
    ? lines
    : [...lines, "\\par\\smallskip{\\footnotesize\\raggedright", ...legend, "}"];
}

const MARKUP = { escape: escapeLatex, bold: (text: string): string => `\\textbf{${text}}` };

function row(cells: readonly string[]): string {
  return `${cells.join(" & ")} \\\\`;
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

function plainTabular(table: Table): string[] {
  const { header, body, columns } = alignTable(table, MARKUP);
  return tabular(columns, [[row(header)], body.map(row)]);
}

function groupedTabulars(table: Table, { titles, span }: NonNullable<Table["groups"]>): string[] {
  const { header, body, columns } = alignTable(table, MARKUP);
  const first = columns.length - titles.length * span;
  const range = (from: number, count: number): number[] =>
    Array.from({ length: count }, (_, at) => from + at);
  const columnsOf = (groups: readonly number[]): number[] => [
    ...range(0, first),
    ...groups.flatMap((group) => range(first + group * span, span)),
  ];
  const printed = alignTable(table, { escape: (text) => text, bold: (text) => text }).columns;
  const fits = (groups: readonly number[]): boolean =>
    columnsOf(groups).reduce((total, at) => total + printed[at].width + 1, 0) <= PAGE_CHARACTERS;
  const blocks: number[][] = [];
  for (const group of titles.keys()) {
    const last = blocks.at(-1);
    if (last && fits([...last, group])) last.push(group);
    else blocks.push([group]);
  }

  const summary = body.splice(body.length - (table.summaryRows ?? 0));
  const pages = Math.ceil(body.length / PAGE_ROWS);
  const rowsPerPage = Math.ceil(body.length / pages);
  const parts = blocks.flatMap((groups) => {
    const own = <T>(cells: readonly T[]): T[] => columnsOf(groups).map((at) => cells[at]);
    const lines = (rows: readonly string[][]): string[] => rows.map((cells) => row(own(cells)));
    const headings = groups.map((group) => {
      const title = table.shortNames?.get(titles[group]) ?? titles[group];
      return `\\multicolumn{${span}}{c}{${escapeLatex(onOneLine(title))}}`;
    });
    return range(0, pages).map((page) =>
      tabular(own(columns), [
        [row([...range(0, first).map(() => ""), ...headings]), ...lines([header])],
        lines(body.slice(page * rowsPerPage, (page + 1) * rowsPerPage)),
        ...(page === pages - 1 && summary.length > 0 ? [lines(summary)] : []),
      ]),
    );
  });
  const isLong = parts.length > 1 && parts.flat().length > PAGE_ROWS;
  return [
    ...(isLong
      ? [`% ${parts.length} parts, over more than a page. A float cannot break, so input them outside one.`]
      : []),
    "{\\footnotesize\\setlength{\\tabcolsep}{3pt}\\setlength{\\parindent}{0pt}",
    ...parts.flatMap((lines, at) => (at === 0 ? lines : ["\\par\\medskip", ...lines])),
    "\\par}",
  ];
}

const SYMBOLS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  // At the start of a row, these two would be read as options of the line break before them.
  "[": "{[}",
  "*": "{*}",
  "±": "$\\pm$",
  "×": "$\\times$",
  "−": "$-$",
  "†": "\\dag{}",
  "‡": "\\ddag{}",
  "…": "\\dots{}",
};

/** Those that pdfLaTeX sets with no package. */
const KNOWN_CHARACTERS = /[ -~À-ÏÑ-Ýß-ïñ-ýÿ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİ-ķĹ-ľŁ-ňŌ-ťŨ-űŴ-žȘ-ț–—‘’“”°µ§]/;
/** From U+03B1 on. */
const GREEK =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon phi chi psi omega";

export function escapeLatex(text: string): string {
  return text.normalize().replace(/[\\~^<>|[*&%$#_{}]|[^ -~]/gu, (character) => {
    if (character in SYMBOLS) return SYMBOLS[character];
    if (character <= "~") return `\\${character}`;
    if (KNOWN_CHARACTERS.test(character)) return character;
    const code = character.codePointAt(0) as number;
    const letter = GREEK.split(" ")[code - 0x3b1] ?? "-";
    if (letter !== "-") return `$\\${letter}$`;
    // XeLaTeX and LuaLaTeX take any character; pdfLaTeX would stop at it.
    return `\\ifdefined\\Umathchar ${character}\\else(U+${code.toString(16).toUpperCase()})\\fi{}`;
  });
}

/** Lets the name of a grid config break after each comma. */
function breakableLatex(text: string): string {
  return escapeLatex(onOneLine(text)).replace(/,(?=[a-z])/gi, ",\\allowbreak{}");
}
