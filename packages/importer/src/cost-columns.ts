import { groupBy, listed, type Source } from "@ihtc/basics";
import { looksLikeCost } from "./cells.ts";
import { mostly, type SheetColumn } from "./column.ts";
import { findUnequalPair, type InstanceRows, isNearRecords, wrongSize } from "./magnitudes.ts";
import { findParts } from "./parts.ts";
import { PHRASES } from "./vocabulary.ts";

export interface CostColumn {
  readonly column: SheetColumn;
  /** Empty if the heading does not say whose costs they are. */
  readonly config: string;
  readonly seed: number | undefined;
}

/** A column that might hold costs, but was left out. */
export interface DoubtfulColumn {
  readonly column: SheetColumn;
  /** What its values are, such as "far below the records". Undefined if they could be costs. */
  readonly reason: string | undefined;
}

interface Evidence extends InstanceRows {
  /** The columns that say whether runs were feasible. */
  readonly checks: readonly SheetColumn[];
  /** The columns that have no other job. */
  readonly candidates: readonly SheetColumn[];
  readonly chosen: readonly SheetColumn[];
  /** Whether a column names each row's config. */
  readonly hasConfigs: boolean;
  readonly source: Source;
}

interface CostChoice {
  readonly costs: readonly CostColumn[];
  /** All columns that hold costs, chosen or not. */
  readonly allCosts: readonly SheetColumn[];
  readonly doubtful: readonly DoubtfulColumn[];
}

const ADVICE = "Name the columns of costs with --column";

/** Tells costs from the figures beside them, by their headings and by their size against the records. */
export function chooseCosts(evidence: Evidence): CostChoice {
  const { candidates, chosen, source } = evidence;
  const columns = candidates.map((column) => (isNumeric(column) ? reconsider(column, evidence) : column));
  const numeric = columns.filter(isNumeric);
  // A column called "cost" settles it, and so does the user's choice.
  const isSettled = chosen.length > 0 || numeric.some(isPlainCost);
  const totals = isSettled ? new Map<SheetColumn, SheetColumn>() : findParts(numeric, evidence, source);
  const found = findCosts(
    numeric.filter((column) => !totals.has(column)),
    evidence,
  );
  if (chosen.length > 0) {
    const picked = columns.filter((column) => chosen.some(({ at }) => at === column.at));
    const others = found.filter(({ name }) => picked.every((column) => column.name !== name));
    const costs = picked.map((column) => ({ column, config: chosenName(column, picked), seed: column.run }));
    return { costs, allCosts: [...picked, ...others].sort((a, b) => a.at - b.at), doubtful: [] };
  }
  const doubtful = columns
    .filter(
      (column) =>
        (column.meaning ?? "cost") === "cost" && column.labels.length > 0 && !found.includes(column),
    )
    .map((column) => ({
      column,
      reason: totals.has(column) ? `parts of ${totals.get(column)?.title}` : wrongSize(column, evidence),
    }));
  if (found.length === 0) {
    const causes = byReason(doubtful).map(
      ([reason, titles]) => reason && `; the values of ${titles} are ${reason}`,
    );
    source.fail(`the header has no column called "cost"${causes.join("")}. ${ADVICE}`);
  }
  checkOneEach(found, evidence);
  const [small, large] = findUnequalPair(found, evidence) ?? [];
  if (small && large)
    source.fail(
      `the values of "${small.title}" are far below those of "${large.title}" in every row. ${ADVICE}`,
    );
  const costs = found.map((column) => ({ column, config: column.name, seed: column.run }));
  return { costs, allCosts: found, doubtful };
}

/** Each reason, with the titles of its columns. */
export function byReason(doubtful: readonly DoubtfulColumn[]): [string | undefined, string][] {
  const groups = [...groupBy(doubtful, ({ reason }) => reason)];
  return groups.map(([reason, own]) => [reason, listed(own.map(({ column }) => column.title))]);
}

function isPlainCost({ meaning, name }: SheetColumn): boolean {
  return meaning === "cost" && name === "";
}

function isNumeric({ meaning, values }: SheetColumn): boolean {
  return meaning === "cost" || values.some(looksLikeCost);
}

/** Reads a heading again with the other headings and its own values as evidence. */
function reconsider(column: SheetColumn, evidence: Evidence): SheetColumn {
  const { meaning, name, title, labels } = column;
  const others = evidence.candidates.filter((other) => other !== column);
  const asSolver = { ...column, meaning: undefined, name: title };
  if (meaning === "config") return asSolver;
  // "T" is a time and "Final" says nothing, unless they have the size of costs.
  const isVague = (title.length === 1 && meaning === "figure") || meaning === "filler";
  if (isVague && isNearRecords(column, evidence)) return asSolver;
  // "1, 2, 3" are teams, unless their best or mean follows.
  if (/^s?\d+$/i.test(name) && labels.length === 1 && others.some((other) => other.meaning === "summary"))
    return { ...column, meaning: "cost", name: "", run: Number(name.replace(/s/i, "")) };
  // "Best fit" and "Time windows" are solvers, but not beside "Mean fit" or with values of another size.
  const isOwnName =
    labels.length === 1 &&
    name !== "" &&
    !title.startsWith(name) &&
    others.every((other) => other.name !== name);
  if (isOwnName && (meaning === "summary" || (meaning === "figure" && isNearRecords(column, evidence))))
    return asSolver;
  return column;
}

function findCosts(columns: readonly SheetColumn[], evidence: Evidence): SheetColumn[] {
  const meaning = (wanted: SheetColumn["meaning"]): SheetColumn[] =>
    columns.filter((column) => column.meaning === wanted);
  const unknown = meaning(undefined).filter(
    (column) => column.labels.length > 0 || evidence.grid.labels.length === 0,
  );
  const plain = columns.filter(isPlainCost);
  if (plain.length > 0) return preferred(plain);

  // "Tabu violations" shows that Tabu is a solver, whose infeasible runs may cost anything.
  const hasCheck = ({ name }: SheetColumn): boolean => evidence.checks.some((check) => check.name === name);
  const solvers = unknown.filter((column) =>
    evidence.hasConfigs ? isNearRecords(column, evidence) : hasCheck(column) || !wrongSize(column, evidence),
  );
  // "Waiting cost" is too low for a solver's, if something else is not.
  const fitting = meaning("cost").filter((column) => hasCheck(column) || !wrongSize(column, evidence));
  const hasOther = fitting.length + solvers.length + meaning("result").length > 0;
  const direct = [...(hasOther ? fitting : meaning("cost")), ...solvers];
  // A total or a summary is used only for a config that has nothing better.
  const results = meaning("result").filter((column) => mostly(column, looksLikeCost));
  const substitutes = [...groupBy([...results, ...meaning("summary")], ({ name }) => name)].flatMap(
    ([name, all]) => {
      const own = all.filter((column) => results.includes(column));
      return direct.some((column) => column.name === name) ? [] : own.length > 0 ? own : all;
    },
  );
  const named = substitutes.filter(({ name }) => name !== "");
  const found = direct.length + named.length > 0 ? [...direct, ...named] : substitutes;
  if (found.length > 0) return found.sort((a, b) => a.at - b.at);
  // Where nothing else could be, whole numbers are meant as costs, whatever their size.
  const isWhole = (column: SheetColumn): boolean => !column.values.some((cell) => /[.,]/.test(cell));
  return !evidence.hasConfigs && unknown.every(isWhole) ? unknown : [];
}

/** Numbered runs, or else "cost" before "score". */
function preferred(plain: readonly SheetColumn[]): SheetColumn[] {
  const runs = plain.filter(({ run }) => run !== undefined);
  if (runs.length > 0) return runs;
  const first = [...PHRASES.keys()].find((phrase) => plain.some(({ phrases }) => phrases.join() === phrase));
  return plain.filter(({ phrases }) => first === undefined || phrases.join() === first);
}

function checkOneEach(costs: readonly SheetColumn[], { hasConfigs, source }: Evidence): void {
  for (const same of groupBy(costs, ({ name, run }) => `${hasConfigs ? "" : name}\n${run}`).values()) {
    const [first, second] = same;
    if (!second) continue;
    if (first.title === second.title) source.fail(`two columns are called "${first.title}"`);
    const advice = `Choose with --column, as in --column "${first.labels.at(-1)}"`;
    source.fail(`the costs could be those of ${listed(same.map(({ title }) => `"${title}"`))}. ${advice}`);
  }
}

/** Columns that the user chose are configs of their own, unless they are numbered runs. */
function chosenName(column: SheetColumn, chosen: readonly SheetColumn[]): string {
  const isPlain = column.name !== "" || column.run !== undefined || chosen.length === 1;
  const isRepeated = chosen.some(
    (other) => other !== column && other.name === column.name && other.run === column.run,
  );
  return isPlain && !isRepeated ? column.name : column.title;
}
