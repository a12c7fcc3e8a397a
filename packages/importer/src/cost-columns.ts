import { groupBy, InputError, listed } from "@ihtc/basics";
import { looksLikeCost } from "./cells.ts";
import { mostly, type SheetColumn } from "./column.ts";
import type { Grid } from "./grid.ts";
import { findDwarf, isNearRecords, type Misfit, misfit } from "./magnitudes.ts";
import { PHRASES } from "./vocabulary.ts";

export interface CostColumn {
  readonly column: SheetColumn;
  /** Empty if the heading does not say whose costs they are. */
  readonly config: string;
  readonly seed: number | undefined;
}

/** Why a column that might hold costs was left out. */
export type Remark = Misfit | "unknown";

interface Question {
  readonly grid: Grid;
  /** The columns that say whether runs were feasible. */
  readonly checks: readonly SheetColumn[];
  /** The columns that have no other job. */
  readonly candidates: readonly SheetColumn[];
  readonly chosen: readonly SheetColumn[];
  readonly instance: SheetColumn;
  /** Whether a column names each row's config. */
  readonly hasConfigs: boolean;
  readonly label: string;
}

interface Answer {
  readonly costs: readonly CostColumn[];
  /** All that hold costs, chosen or not. */
  readonly rivals: readonly SheetColumn[];
  readonly remarks: Map<SheetColumn, Remark>;
}

/** Tells costs from the figures beside them, by their headings and by their size against the records. */
export function chooseCosts(question: Question): Answer {
  const { candidates, chosen, label } = question;
  const remarks = new Map<SheetColumn, Remark>();
  const numeric = candidates.filter(
    (column) => column.meaning === "cost" || column.values.some(looksLikeCost),
  );
  const read = numeric.map((column) => reconsider(column, question));
  const found = findCosts(read, question, (column, remark) =>
    remarks.set(numeric[read.indexOf(column)], remark),
  );
  for (const column of candidates)
    if (!numeric.includes(column) && column.meaning === undefined && column.labels.length > 0)
      remarks.set(column, "unknown");

  const original = ({ at }: SheetColumn): SheetColumn =>
    candidates.find((column) => column.at === at) as SheetColumn;
  if (chosen.length > 0) {
    const picked = chosen.map((column) => read.find(({ at }) => at === column.at) ?? column);
    const others = found.filter(({ name }) => picked.every((column) => column.name !== name));
    const costs = picked.map((column) => ({
      column: original(column),
      config: chosenName(column, picked),
      seed: column.run,
    }));
    return { costs, rivals: [...picked, ...others].sort((a, b) => a.at - b.at), remarks: new Map() };
  }
  if (found.length === 0) {
    const doubts = [...groupBy(remarks, ([, remark]) => remark)].filter(([remark]) => remark !== "unknown");
    const causes = doubts.map(
      ([remark, all]) => `; the values of ${listed(all.map(([{ title }]) => title))} are ${remark}`,
    );
    throw new InputError(
      `${label}: the header has no column called "cost"${causes.join("")}. Name the columns of costs with --column`,
    );
  }
  checkOneEach(found, question);
  const [small, large] = findDwarf(found, question) ?? [];
  if (small && large) {
    throw new InputError(
      `${label}: the values of "${small.title}" are far below those of "${large.title}" in every row. Name the columns of costs with --column`,
    );
  }
  return {
    costs: found.map((column) => ({ column: original(column), config: column.name, seed: column.run })),
    rivals: found,
    remarks,
  };
}

/** Reads a heading again in the light of the others, and of its values. */
function reconsider(column: SheetColumn, question: Question): SheetColumn {
  const { meaning, name, title, labels } = column;
  const others = question.candidates.filter((other) => other !== column);
  const asSolver = { ...column, meaning: undefined, name: title };
  if (meaning === "config") return asSolver;
  // "T" is a time and "Final" says nothing, unless they have the size of costs.
  const isVague = (title.length === 1 && meaning === "figure") || meaning === "filler";
  if (isVague && isNearRecords(column, question)) return asSolver;
  // "1, 2, 3" are teams, unless their best or mean follows.
  if (/^s?\d+$/i.test(name) && labels.length === 1 && others.some((other) => other.meaning === "summary"))
    return { ...column, meaning: "cost", name: "", run: Number(name.replace(/s/i, "")) };
  // "Best fit" and "Time windows" are solvers, but not beside "Mean fit" or with values of another size.
  const isOwnName =
    labels.length === 1 &&
    name !== "" &&
    !title.startsWith(name) &&
    others.every((other) => other.name !== name);
  if (isOwnName && (meaning === "summary" || (meaning === "figure" && isNearRecords(column, question))))
    return asSolver;
  return column;
}

function findCosts(
  columns: readonly SheetColumn[],
  question: Question,
  remark: (column: SheetColumn, why: Remark) => void,
): SheetColumn[] {
  const meaning = (wanted: SheetColumn["meaning"]): SheetColumn[] =>
    columns.filter((column) => column.meaning === wanted);
  const unknown = meaning(undefined).filter(
    (column) => column.labels.length > 0 || question.grid.labels.length === 0,
  );
  const plain = meaning("cost").filter(({ name }) => name === "");
  const leaveOut = (all: readonly SheetColumn[], kept: readonly SheetColumn[]): SheetColumn[] => {
    for (const column of all)
      if (!kept.includes(column)) remark(column, misfit(column, question) ?? "unknown");
    return [...kept];
  };
  if (plain.length > 0) return leaveOut([...meaning("cost"), ...unknown], preferred(plain));

  // "Tabu violations" shows that Tabu is a solver, whose infeasible runs may cost anything.
  const isSpokenOf = ({ name }: SheetColumn): boolean => question.checks.some((check) => check.name === name);
  const solvers = unknown.filter((column) =>
    question.hasConfigs ? isNearRecords(column, question) : isSpokenOf(column) || !misfit(column, question),
  );
  const direct = leaveOut(unknown, [...meaning("cost"), ...solvers]);
  // A total or a summary stands in only for a config that has nothing better.
  const results = meaning("result").filter((column) => mostly(column, looksLikeCost));
  const standIns = [...groupBy([...results, ...meaning("summary")], ({ name }) => name)].flatMap(
    ([name, all]) => {
      const own = all.filter((column) => results.includes(column));
      return direct.some((column) => column.name === name) ? [] : own.length > 0 ? own : all;
    },
  );
  const named = standIns.filter(({ name }) => name !== "");
  const found = direct.length + named.length > 0 ? [...direct, ...named] : standIns;
  if (found.length > 0) return found.sort((a, b) => a.at - b.at);
  // Where nothing else could be, whole numbers are meant as costs, whatever their size.
  const isWhole = (column: SheetColumn): boolean => !column.values.some((cell) => /[.,]/.test(cell));
  return !question.hasConfigs && unknown.every(isWhole) ? unknown : [];
}

/** Numbered runs, or else "cost" before "score". */
function preferred(plain: readonly SheetColumn[]): SheetColumn[] {
  const runs = plain.filter(({ run }) => run !== undefined);
  if (runs.length > 0) return runs;
  const first = [...PHRASES.keys()].find((phrase) => plain.some(({ phrases }) => phrases.join() === phrase));
  return plain.filter(({ phrases }) => first === undefined || phrases.join() === first);
}

function checkOneEach(costs: readonly SheetColumn[], { hasConfigs, label }: Question): void {
  for (const rivals of groupBy(costs, ({ name, run }) => `${hasConfigs ? "" : name}\n${run}`).values()) {
    const [first, second] = rivals;
    if (!second) continue;
    if (first.title === second.title)
      throw new InputError(`${label}: two columns are called "${first.title}"`);
    throw new InputError(
      `${label}: the costs could be those of ${listed(rivals.map(({ title }) => `"${title}"`))}. ` +
        `Choose with --column, as in --column "${first.labels.at(-1)}"`,
    );
  }
}

/** Columns that the user chose are configs of their own, unless they are numbered runs. */
function chosenName(column: SheetColumn, chosen: readonly SheetColumn[]): string {
  const isPlain = column.name !== "" || column.run !== undefined || chosen.length === 1;
  const hasTwin = chosen.some(
    (other) => other !== column && other.name === column.name && other.run === column.run,
  );
  return isPlain && !hasTwin ? column.name : column.title;
}
