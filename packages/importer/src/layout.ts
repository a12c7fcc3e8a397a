import { distinct, groupBy, type Source } from "@ihtc/basics";
import { isName, isOfficialInstance, looksLikeCost } from "./cells.ts";
import { mostly, type SheetColumn } from "./column.ts";
import { type CostColumn, chooseCosts, type DoubtfulColumn } from "./cost-columns.ts";
import type { Grid } from "./grid.ts";
import { isNumber } from "./numbers.ts";
import { type Meaning, PHRASES, verdictOf } from "./vocabulary.ts";

/** Where the parts of a run stand. */
export interface ResultLayout {
  readonly instance: SheetColumn;
  /** The first names the config. The others tell apart configs that share that name. */
  readonly configs: readonly SheetColumn[];
  readonly seed: SheetColumn | undefined;
  readonly costs: readonly (CostColumn & { readonly checks: readonly SheetColumn[] })[];
  readonly doubtful: readonly DoubtfulColumn[];
}

const PREFERENCE = [...PHRASES.keys()];

/** The columns of a table. `columns` lacks those that the user left out, and `chosen` are the costs that they named. */
type ColumnSets = Readonly<Record<"all" | "columns" | "chosen", readonly SheetColumn[]>>;

export function findLayout(grid: Grid, { all, columns, chosen }: ColumnSets, source: Source): ResultLayout {
  const metric = columns.find(
    ({ title, values }) =>
      /^(metric|measure|statistic|variable)$/i.test(title) && distinct(values).length > 1,
  );
  if (metric) {
    source.fail(
      `the column "${metric.title}" says that the rows hold different figures. Keep only the rows of costs, or leave it out with --ignore`,
    );
  }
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
  const checks = take([...free].filter((column) => isCheck(column, hasCosts)));
  const configs = named.length > 0 ? named : take(unnamedConfig([...free], grid, instance));

  const candidates = columns.filter((column) => free.has(column) || chosen.includes(column));
  const evidence = { grid, checks, candidates, chosen, instance, hasConfigs: configs.length > 0, source };
  const { costs, allCosts, doubtful } = chooseCosts(evidence);
  const others = all.filter((column) => !checks.includes(column));
  const used = checks.filter((check) => !belongsToAnother(check, allCosts, others));
  const checksOf = (cost: CostColumn): SheetColumn[] =>
    used.filter((check) => ownersOf(check, checks, allCosts, source).includes(cost.column.at));
  return {
    instance,
    configs,
    seed,
    costs: costs.map((cost) => ({ ...cost, checks: checksOf(cost) })),
    doubtful,
  };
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

/** A column that says whether a run was feasible, by its heading or else by its words. */
function isCheck(column: SheetColumn, hasCosts: boolean): boolean {
  const { meaning, values } = column;
  if (meaning === "violations" || meaning === "status") return true;
  // A count of feasible runs is none.
  if (meaning === "feasible" || meaning === "infeasible")
    return values.every((cell) => !/^\d/.test(cell) || /^[01]([.,]0+)?$/.test(cell));
  const isPlain = (cell: string): boolean => /feasible|fail|crash|error|segfault|killed|invalid/i.test(cell);
  const mayBeSolver = column.name !== "" && !hasCosts && values.every(looksLikeCost);
  return (
    meaning !== "cost" &&
    meaning !== "summary" &&
    !mayBeSolver &&
    values.some(isPlain) &&
    values.every(verdictOf)
  );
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

/** "Tabu violations" says nothing of the other solvers, even if the costs of Tabu are left out. */
function belongsToAnother(
  check: SheetColumn,
  costs: readonly SheetColumn[],
  others: readonly SheetColumn[],
): boolean {
  const hasSameName = ({ name }: SheetColumn): boolean => name.toLowerCase() === check.name.toLowerCase();
  const mayHoldCosts = ({ meaning }: SheetColumn): boolean => ["cost", "summary"].includes(meaning ?? "cost");
  return check.name !== "" && !costs.some(hasSameName) && others.filter(mayHoldCosts).some(hasSameName);
}

/** The places of the costs that a check belongs to: those of its name, or else its neighbour. */
function ownersOf(
  check: SheetColumn,
  checks: readonly SheetColumn[],
  costs: readonly SheetColumn[],
  source: Source,
): number[] {
  const sameName = costs.filter(
    ({ name, run }) => name.toLowerCase() === check.name.toLowerCase() && (check.run ?? run) === run,
  );
  const isRepeated = checks.some((other) => other !== check && other.title === check.title);
  if (!isRepeated && (check.name !== "" || check.run !== undefined) && sameName.length > 0)
    return sameName.map(({ at }) => at);
  if (
    costs.length === 1 ||
    (!isRepeated && sameName.every(({ run }) => run === undefined) && sameName.length === costs.length)
  )
    return costs.map(({ at }) => at);

  const [left, right] = [costs.findLast(({ at }) => at < check.at), costs.find(({ at }) => at > check.at)];
  const leads = checks.some(({ title, at }) => title === check.title && at < costs[0].at);
  if (isRepeated || (left && right)) return [(leads ? right : left)?.at ?? -1];
  const isAllFeasible = check.values.every((cell) =>
    check.meaning === "violations" || check.meaning === "infeasible"
      ? /^[0.,-]+$/.test(cell)
      : cell === "1" || verdictOf(cell) === "feasible",
  );
  if (isAllFeasible) return [];
  source.fail(
    `it is unclear of which costs the column "${check.title}" speaks. ` +
      `Name them in its heading, as in "${costs[0].title} ${check.title}", or leave it out with --ignore`,
  );
}
