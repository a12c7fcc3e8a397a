import { distinct, groupBy, type Source } from "@ihtc/basics";
import { isName, isOfficialInstance, looksLikeCost } from "./cells.ts";
import { belongsToAnother, isCheck, ownersOf } from "./checks.ts";
import { mostly, type SheetColumn } from "./column.ts";
import { type CostColumn, chooseCosts, type DoubtfulColumn } from "./cost-columns.ts";
import type { Grid } from "./grid.ts";
import { isNumber } from "./numbers.ts";
import type { GivenStatuses } from "./verdicts.ts";
import { type Meaning, PHRASES } from "./vocabulary.ts";

/** Where the parts of a run stand. */
export interface ResultLayout {
  readonly instance: SheetColumn;
  /** The first names the config. The others tell apart configs that share that name. */
  readonly configs: readonly SheetColumn[];
  readonly seed: SheetColumn | undefined;
  readonly costs: readonly (CostColumn & { readonly checks: readonly SheetColumn[] })[];
  readonly doubtful: readonly DoubtfulColumn[];
  /** Those that the user left out too, but not those that name another solver. */
  readonly unusedChecks: readonly SheetColumn[];
}

const PREFERENCE = [...PHRASES.keys()];

/** The columns of a table. `columns` lacks those that the user left out, and `chosen` are the costs that they named. */
type ColumnSets = Readonly<Record<"all" | "columns" | "chosen", readonly SheetColumn[]>>;

export function findLayout(
  grid: Grid,
  sets: ColumnSets,
  statuses: GivenStatuses,
  source: Source,
): ResultLayout {
  const { all, columns, chosen } = sets;
  checkOneFigure(sets, source);
  const free = new Set(columns.filter((column) => !chosen.includes(column)));
  const take = (wanted: readonly SheetColumn[]): readonly SheetColumn[] =>
    wanted.filter((column) => free.delete(column));
  const called = (meaning: Meaning): SheetColumn[] => withMeaning([...free], meaning, source);

  const [instance] = take(instanceColumn([...free]));
  if (!instance) source.fail(`the header has no column called "instance"`);
  const [seed] = take(
    called("seed")
      .filter(({ values }) => values.some((cell) => /\d/.test(cell)))
      .slice(0, 1),
  );
  // "Heuristic" beside "MIP" holds costs, and no names.
  const hasCosts = chosen.length > 0 || columns.some(({ meaning }) => meaning === "cost");
  const named = take(called("config").filter((column) => hasCosts || !mostly(column, looksLikeCost)));
  const checks = take([...free].filter((column) => isCheck(column, hasCosts, statuses)));
  const configs = named.length > 0 ? named : take(unnamedConfig([...free], grid, instance));

  const candidates = columns.filter((column) => free.has(column) || chosen.includes(column));
  const evidence = { grid, checks, candidates, chosen, instance, hasConfigs: configs.length > 0, source };
  const { costs, allCosts, doubtful } = chooseCosts(evidence);
  const others = all.filter((column) => !checks.includes(column));
  const used = checks.filter((check) => !belongsToAnother(check, allCosts, others));
  const checksOf = (cost: CostColumn): SheetColumn[] =>
    used.filter((check) =>
      ownersOf(check, checks, { costs: allCosts, chosen }, source).includes(cost.column.at),
    );
  const checked = costs.map((cost) => ({ ...cost, checks: checksOf(cost) }));
  const ignored = all.filter((column) => !columns.includes(column) && isCheck(column, hasCosts, statuses));
  const unusedChecks = [...checks, ...ignored].filter(
    (check) =>
      !belongsToAnother(
        check,
        costs.map(({ column }) => column),
        others.filter((other) => other !== check),
      ) && checked.every((cost) => !cost.checks.includes(check)),
  );
  return { instance, configs, seed, costs: checked, doubtful, unusedChecks };
}

function checkOneFigure({ all, columns }: ColumnSets, source: Source): void {
  const metric = all.find(
    ({ title, values }) =>
      /^(metric|measure|statistic|variable)$/i.test(title) && distinct(values).length > 1,
  );
  if (!metric) return;
  const cause = `the column "${metric.title}" says that the rows hold different figures`;
  if (columns.includes(metric)) source.fail(`${cause}. Delete the rows that do not hold costs`);
  source.warn(`${cause}, but it is left out, so every row counts as a cost`);
}

/** The most fitting first. */
function withMeaning(columns: readonly SheetColumn[], meaning: Meaning, source: Source): SheetColumn[] {
  const found = columns.filter((column) => column.meaning === meaning);
  for (const [title, same] of groupBy(found, (column) => column.title.toLowerCase()))
    if (same.length > 1) source.fail(`two columns are called "${title}"`);
  const place = ({ phrases }: SheetColumn): number =>
    Math.min(
      ...phrases
        .map((phrase) => PREFERENCE.indexOf(phrase))
        .filter((at) => PHRASES.get(PREFERENCE[at]) === meaning),
    );
  return found.sort((a, b) => place(a) - place(b));
}

function instanceColumn(columns: readonly SheetColumn[]): SheetColumn[] {
  const isCalled = ({ meaning }: SheetColumn): boolean => meaning === "instance";
  const isOfficial = (column: SheetColumn): boolean => mostly(column, isOfficialInstance);
  const isText = (column: SheetColumn): boolean => mostly(column, (cell) => isName(cell) && !isNumber(cell));
  const isOpen = ({ meaning }: SheetColumn): boolean => meaning === undefined || meaning === "filler";
  const signs: ((column: SheetColumn) => boolean)[] = [
    (column) => isCalled(column) && isOfficial(column),
    (column) => isCalled(column) && isText(column),
    isOfficial,
    isCalled,
    (column) => column.labels.length === 0 && isText(column),
    (column) => isOpen(column) && isText(column),
    (column) => isOpen(column) && column === columns[0],
  ];
  return signs.flatMap((sign) => columns.find(sign) ?? []).slice(0, 1);
}

/** The one column of text, under whatever heading, whose names tell apart the rows of an instance and come again for the next. */
function unnamedConfig(
  columns: readonly SheetColumn[],
  { body }: Grid,
  instance: SheetColumn,
): SheetColumn[] {
  const groups = [...groupBy(body, ({ cells }) => cells[instance.at]).values()];
  const found = columns.filter((column) => {
    const isText = column.values.length >= instance.values.length && !column.values.some(looksLikeCost);
    if (!isText || (column.meaning ?? "filler") !== "filler") return false;
    const most = groups.reduce(
      (count, rows) => Math.max(count, distinct(rows.map(({ cells }) => cells[column.at])).length),
      0,
    );
    return most > 1 && most === distinct(column.values).length;
  });
  return found.length === 1 ? found : [];
}
