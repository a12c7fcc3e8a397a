import { counted } from "@ihtc/basics";
import type { Table } from "@ihtc/formats/print";
import { shortenNames } from "../short-names.ts";
import type { Comparison } from "./compare.ts";
import { FEWEST_INSTANCES } from "./pair.ts";

/** Its legend serves the table of pairs too. */
export function configTable({ configs }: Comparison): Table {
  return {
    columns: ["config", "mean_rank", "feasible", "infeasible", "failed", "unfinished", "over_budget"],
    rows: configs.map((of) => [
      ...[of.config, of.meanRank],
      ...[of.feasible, of.infeasible, of.failed, of.unfinished, of.overBudget],
    ]),
    digits: { mean_rank: 2 },
    ...shortenNames(configs.map(({ config }) => config)),
  };
}

export function pairTable({ configs, pairs }: Comparison): Table {
  return {
    columns: ["a", "b", "wins", "ties", "losses", "percent", "low_95", "high_95", "p", "p_holm", "fair"],
    rows: pairs.map(({ a, b, wins, ties, losses, percent, interval, p, pHolm, fair }) => [
      ...[a, b, wins, ties, losses],
      ...[percent, ...(interval ?? [null, null])],
      ...[p, pHolm, fair],
    ]),
    digits: { percent: 2, low_95: 2, high_95: 2, p: 4, p_holm: 4 },
    neverZero: ["p", "p_holm"],
    shortNames: shortenNames(configs.map(({ config }) => config)).shortNames,
  };
}

export function friedmanSentence({ friedman }: Comparison): string | null {
  if (!friedman) return null;
  const p = friedman.p < 1e-300 ? "p < 1e-300" : `p = ${Number(friedman.p.toPrecision(4))}`;
  const caveat =
    friedman.instances < FEWEST_INSTANCES ? " On so few instances, this p is only a rough one." : "";
  return `Friedman's test over ${counted(friedman.instances, "instance")}: chi-square = ${friedman.statistic.toFixed(3)}, ${p}.${caveat}`;
}
