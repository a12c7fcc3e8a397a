import { publishedRecords } from "@ihtc/model";
import { isNumber } from "./numbers.ts";
import { isYesOrNo, verdictOf } from "./verdicts.ts";

export interface NamedInstance {
  readonly instance: string;
  readonly record: number | null;
  /** Only for an official instance: its record, or else the order of magnitude of its set's costs. */
  readonly usualCost?: number;
}

/** The official sets that have no records. */
const USUAL_COSTS: readonly (readonly [names: RegExp, cost: number])[] = [
  [/^test(0[1-9]|10)$/, 10_000],
  [/^small0[1-9]$/, 2_000],
  [/^l(35|42|49|56)_[1-6]$/, 50_000],
];

const RECORDS = new Map(publishedRecords.map(({ name, record }) => [name, record]));

/** Takes off the apostrophe that keeps a spreadsheet from running text as a formula. */
export function readName(cell: string): string {
  return cell.replace(/^'(?=[=+\-@])/, "");
}

/** `i01`, `I01`, `i01.json`, `data/i01.json` and `sol_i01.json` are one instance. */
export function readInstanceName(cell: string): NamedInstance {
  const name = readName(cell)
    .replace(/^.*[/\\](?=.)/s, "")
    .replace(/^sol_(?=.+\.json$)|(?<=.)\.json$/gi, "");
  const official = name.toLowerCase().replace(/^sol_/, "");
  const record = RECORDS.get(official) ?? null;
  const usualCost = record ?? USUAL_COSTS.find(([names]) => names.test(official))?.[1];
  return { instance: usualCost === undefined ? name : official, record, usualCost };
}

/** The costs that would be no surprise on an official instance. Records fall by a percent or so at a time. */
export function plausibleCosts({
  record,
  usualCost,
}: NamedInstance): { least: number; most: number } | undefined {
  if (usualCost === undefined) return undefined;
  return { least: record === null ? usualCost / 20 : 0.9 * record, most: 100 * usualCost };
}

export function isOfficialInstance(cell: string): boolean {
  return readInstanceName(cell).usualCost !== undefined;
}

/** False for a blank, a dash or a rule. */
export function isName(cell: string): boolean {
  return /[\p{L}\p{N}]/u.test(cell);
}

/** Whether the cell, in place of a cost, says that there is no feasible solution. */
export function saysNoSolution(cell: string): boolean {
  const verdict = verdictOf(cell);
  // "No" and "false" answer another question.
  if (verdict === "infeasible") return !isYesOrNo(cell);
  return verdict === "failed" || verdict === "stopped";
}

export function looksLikeCost(cell: string): boolean {
  return isNumber(cell) || saysNoSolution(cell);
}
