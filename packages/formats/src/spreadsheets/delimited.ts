import { groupBy, type Source } from "@ihtc/basics";
import { CsvError, parse } from "csv-parse/sync";
import { countMatches } from "../text/count-matches.ts";
import { checkTableSize, type TableRow } from "../workbook/sheet.ts";

/** In order of preference: where commas and semicolons fit equally well, the commas are decimal. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_CHARACTERS = 20_000;
const MOST_SHARED = 50_000;

export function parseDelimited(written: string, source: Source): TableRow[] {
  // Excel lets the first line name the delimiter.
  const declaration = /^"?sep=(.)"?[,;\t ]*(?=\n)/i.exec(written);
  const text = written.slice(declaration?.[0].length ?? 0);
  const delimiter = declaration?.[1] ?? likeliestDelimiter(text);
  const lines = occurrences(text, "\n");
  const delimiters = delimiter === " " ? countMatches(text, / +/g) : occurrences(text, delimiter);
  checkTableSize(lines, lines + delimiters, source);

  const shared = sharing();
  let records: string[][];
  try {
    records = parse(delimiter === " " ? text.replace(/ +/g, " ").replace(/^ | $/gm, "") : text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== " ",
      on_record: (cells) => cells.map(shared),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code !== "CSV_QUOTE_NOT_CLOSED") source.fail(error.message);
    source.fail(`a double quote in row ${Number(error.records) + 1} is never closed`);
  }
  let nextLine = 1;
  return records.map((cells) => {
    const line = nextLine;
    nextLine += cells.reduce((breaks, cell) => breaks + occurrences(cell, "\n"), 1);
    return { line, cells };
  });
}

/** Gives one string for equal cells. Tables repeat their names, so that halves their memory. */
function sharing(): (cell: string) => string {
  const seen = new Map<string, string>();
  return (cell) => {
    if (seen.size < MOST_SHARED && !seen.has(cell)) seen.set(cell, cell);
    return seen.get(cell) ?? cell;
  };
}

/** The one that gives the most lines the same number of cells, so that a title or a note does not mislead. */
function likeliestDelimiter(text: string): string {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/"[^"]*"/g, "")
    .split("\n")
    .filter((line) => !line.startsWith("# "));
  const agreement = (delimiter: string): number => {
    const counts = lines.map((line) => occurrences(line, delimiter)).filter((count) => count > 0);
    return Math.max(0, ...Array.from(groupBy(counts, Number).values(), (same) => same.length));
  };
  const likeliest = DELIMITERS.reduce((best, delimiter) =>
    agreement(delimiter) > agreement(best) ? delimiter : best,
  );
  // With none of those, the columns are separated by spaces, as programs print them.
  return agreement(likeliest) === 0 ? " " : likeliest;
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}
