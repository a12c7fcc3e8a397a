import { counted } from "@ihtc/files";
import type { Table } from "@ihtc/files/print";
import type { Comparison } from "./compare.ts";

export function configTable({ configs }: Comparison): Table {
  return {
    columns: ["config", "mean_rank", "feasible", "infeasible", "failed", "unfinished"],
    rows: configs.map((of) => [of.config, of.meanRank, of.feasible, of.infeasible, of.failed, of.unfinished]),
    digits: { mean_rank: 2 },
  };
}

export function pairTable({ pairs }: Comparison): Table {
  return {
    columns: ["a", "b", "wins", "ties", "losses", "percent", "low_95", "high_95", "p", "p_holm"],
    rows: pairs.map(({ a, b, wins, ties, losses, percent, interval, p, pHolm }) => [
      ...[a, b, wins, ties, losses],
      ...[percent, ...(interval ?? [null, null])],
      ...[p, pHolm],
    ]),
    digits: { percent: 2, low_95: 2, high_95: 2, p: 4, p_holm: 4 },
    neverZero: ["p", "p_holm"],
  };
}

export function friedmanSentence({ friedman }: Comparison): string | null {
  if (!friedman) return null;
  const p = friedman.p < 1e-6 ? "p < 0.000001" : `p = ${Number(friedman.p.toPrecision(4))}`;
  return `Friedman's test over ${counted(friedman.instances, "instance")}: chi-square = ${friedman.statistic.toFixed(3)}, ${p}.`;
}
