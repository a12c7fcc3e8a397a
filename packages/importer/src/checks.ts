// A check is a column that says whether runs were feasible: a status, a yes or no, or a count of violations.

import { listed, type Source } from "@ihtc/basics";
import { looksLikeCost } from "./cells.ts";
import { mostly, SAMPLE, type SheetColumn } from "./column.ts";
import { isNumber } from "./numbers.ts";
import { type GivenStatuses, isYesOrNo, statusKey, statusOf, verdictOf } from "./verdicts.ts";

/** By its heading, or else by its words. */
export function isCheck(column: SheetColumn, hasCosts: boolean, given: GivenStatuses): boolean {
  const { meaning, values } = column;
  if (meaning === "violations" || meaning === "status") return true;
  // A count of feasible runs is none.
  if (meaning === "feasible" || meaning === "infeasible")
    return values.every((cell) => !/^\d/.test(cell) || /^[01]([.,]0+)?$/.test(cell));
  const mayBeSolver = column.name !== "" && !hasCosts && values.every(looksLikeCost);
  if (meaning === "cost" || meaning === "summary" || mayBeSolver || values.some(isNumber)) return false;
  const kinds = [...new Set(values)].slice(0, SAMPLE);
  if (kinds.some((cell) => given.has(statusKey(cell)))) return true;
  // Notes are free text, in which a known word proves nothing.
  const isStatus =
    meaning === "figure" ? kinds.every(verdictOf) : mostly(column, (cell) => Boolean(statusOf(cell)));
  return isStatus && kinds.some(speaksOfFeasibility);
}

/** "Optimal", "no" and "n/a" could be answers to another question. */
function speaksOfFeasibility(cell: string): boolean {
  const isBad = ["infeasible", "failed"].includes(statusOf(cell) ?? "");
  return /feasible/i.test(cell) || (isBad && /\p{L}{5}/u.test(cell) && !isYesOrNo(cell));
}

/** The first value that does not say that all is well. */
export function firstDoubt({ meaning, values }: SheetColumn): string | undefined {
  return values.find((cell) =>
    meaning === "violations" || meaning === "infeasible"
      ? !/^[0.,-]+$/.test(cell) && !(isYesOrNo(cell) && verdictOf(cell) === "infeasible")
      : cell !== "1" && statusOf(cell) !== "feasible",
  );
}

/** "Tabu violations" says nothing of the other solvers, even if the costs of Tabu are left out. */
export function belongsToAnother(
  check: SheetColumn,
  costs: readonly SheetColumn[],
  others: readonly SheetColumn[],
): boolean {
  const hasSameName = ({ name }: SheetColumn): boolean => name.toLowerCase() === check.name.toLowerCase();
  const mayHoldCosts = ({ meaning }: SheetColumn): boolean => ["cost", "summary"].includes(meaning ?? "cost");
  return check.name !== "" && !costs.some(hasSameName) && others.filter(mayHoldCosts).some(hasSameName);
}

/** The places of the costs that a check belongs to: those of its name, or else its neighbour, or else the chosen one. */
export function ownersOf(
  check: SheetColumn,
  checks: readonly SheetColumn[],
  { costs, chosen }: Readonly<Record<"costs" | "chosen", readonly SheetColumn[]>>,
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
  if (firstDoubt(check) === undefined) return [];
  const [only, second] = chosen;
  if (only && !second) {
    source.warn(`took the column ${check.title} to be about ${only.title}, which --column names`);
    return [only.at];
  }
  source.fail(
    `it is unclear which of ${listed(costs.map(({ title }) => `"${title}"`))} the column "${check.title}" is about. ` +
      `Choose that one with --column, or name it in the heading, as in "${costs[0].title} ${check.title}"`,
  );
}
