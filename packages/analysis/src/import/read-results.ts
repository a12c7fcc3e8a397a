import { counted, InputError, listed, type ReadOptions } from "@ihtc/files";
import { readSheets, type TableRow } from "@ihtc/files/spreadsheets";
import type { ImportedRun } from "@ihtc/store";
import { isName, readCost, readInstanceName, readName, readWholeNumber, readYesOrNo } from "./cells.ts";
import { findLayout, type Layout } from "./header.ts";

export interface ResultOptions extends ReadOptions {
  /** Whose results they are, if the table does not say. */
  readonly config: string;
}

const SUMMARY_ROW = /^(mean|average|avg|total|sum|rank|ranking):?$/i;

/** Reads a table of costs in any of the layouts that docs/statistics.md describes. */
export function readResults(path: string, options: ResultOptions): ImportedRun[] {
  const layout = findLayout(readSheets(path, options)[0].rows, path);
  const warn = (message: string): void => options.onWarning?.(`${path}: ${message}`);
  const ignored = ignoredColumns(layout);
  if (ignored.length > 0) warn(`these columns are not imported: ${listed(ignored)}`);

  const runs: ImportedRun[] = [];
  const seeds = new SeedBook();
  const skipped: string[] = [];
  const blanks: number[] = [];
  for (const row of layout.body) {
    if (isRemark(row, layout)) {
      skipped.push(String(row.line));
      continue;
    }
    const place = `${path}: line ${row.line}`;
    checkWidth(row, layout, place);
    for (const { column, config = options.config } of layout.costs) {
      const run = readRun(row, layout, { column, config, place });
      if (run) runs.push({ ...run, seed: seeds.enter(run, row.line, place) });
      else blanks.push(row.line);
    }
  }
  if (skipped.length > 0) warn(`skipped totals, remarks or a repeated header on line ${listed(skipped)}`);
  if (blanks.length > 0) {
    warn(
      `skipped ${counted(blanks.length, "empty cost")}, the first on line ${blanks[0]}; "-" means infeasible`,
    );
  }
  if (runs.length === 0) throw new InputError(`${path}: the table has a header but no results`);
  return runs;
}

type UnnumberedRun = Omit<ImportedRun, "seed"> & { readonly seed: number | undefined };

/** Undefined if the cost is left empty and nothing else says that the run was infeasible. */
function readRun(
  { cells }: TableRow,
  layout: Layout,
  { column, config, place }: { column: number; config: string; place: string },
): UnnumberedRun | undefined {
  const read = <T>(at: number | undefined, parse: (cell: string, place: string) => T): T | undefined => {
    if (at === undefined || !cells[at]) return undefined;
    return parse(cells[at], `${place}, column ${layout.header?.cells[at] || at + 1}`);
  };
  const named = read(layout.instance, readInstanceName);
  const owner = layout.config === undefined ? config : read(layout.config, readName);
  if (!named?.instance || !owner)
    throw new InputError(`${place}: the ${owner ? "instance" : "config"} has no name`);
  const cost = read(column, readCost);
  const violations = read(layout.violations, readWholeNumber);
  const feasible = cost !== null && !violations && read(layout.feasible, readYesOrNo) !== false;
  if (feasible && cost === undefined) return undefined;
  return {
    ...named,
    config: owner,
    seed: read(layout.seed, readWholeNumber),
    feasible,
    cost: cost ?? null,
    violations,
  };
}

/** Numbers the runs that have no seed, and refuses a seed that is used twice. */
class SeedBook {
  private readonly linesBySeed = new Map<string, Map<number, number>>();

  enter({ config, instance, seed: given }: UnnumberedRun, line: number, place: string): number {
    const key = JSON.stringify([config, instance]);
    const lines = this.linesBySeed.get(key) ?? new Map<number, number>();
    const seed = given ?? lines.size + 1;
    if (lines.has(seed)) {
      throw new InputError(
        `${place}: ${config} on ${instance} with seed ${seed} is on line ${lines.get(seed)} too`,
      );
    }
    if (lines.get(seed - 1) === line) throw new InputError(`${place}: two columns are called "${config}"`);
    this.linesBySeed.set(key, lines.set(seed, line));
    return seed;
  }
}

function isRemark({ cells }: TableRow, { header, instance }: Layout): boolean {
  const [first, ...rest] = cells.filter((cell) => cell !== "");
  if (SUMMARY_ROW.test(first) && cells.indexOf(first) <= instance) return true;
  // Units, or a rule, under the header.
  if (!isName(cells[instance] ?? "") && !cells.some((cell) => /\d/.test(cell))) return true;
  // A lone instance name is a row whose costs are missing; a remark has several words.
  return (rest.length === 0 && /\s/.test(first)) || cells.join() === header?.cells.join();
}

/** A value under no heading means that the row has slipped, as an unquoted "3,892" makes it. */
function checkWidth({ cells }: TableRow, { header, instance, costs }: Layout, place: string): void {
  const width = header ? header.cells.findLastIndex((cell) => cell !== "") + 1 : costs[0].column + 1;
  const stray = cells.findIndex((cell, at) => cell !== "" && at >= Math.max(width, instance + 1));
  if (stray >= 0)
    throw new InputError(
      `${place}: column ${stray + 1} has a value, but the table has ${counted(width, "column")}`,
    );
}

function ignoredColumns({ header, instance, costs, config, seed, violations, feasible }: Layout): string[] {
  const used = new Set([instance, config, seed, violations, feasible, ...costs.map(({ column }) => column)]);
  // The published final has a column of ranks, which `rank` works out afresh.
  return (header?.cells ?? []).filter((cell, at) => !used.has(at) && !/^(rank)?$/i.test(cell));
}
