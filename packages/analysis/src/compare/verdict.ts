import { counted, listed } from "@ihtc/basics";
import { showDecimals } from "@ihtc/formats/print";
import { noteOn } from "../notes.ts";
import { showP } from "../wording.ts";
import { FEWEST_INSTANCES, type Pair, reversed } from "./pair.ts";
import type { ComparedConfig } from "./standing.ts";

const SIGNIFICANCE = 0.05;

/** Whether the pair has a winner. */
export function isDecided(pair: Pair): boolean {
  return pair.fair && pair.pHolm < SIGNIFICANCE;
}

/** The answer in words, about the baseline or else the best of the configs, which come best first. */
export function verdict(
  configs: readonly ComparedConfig[],
  pairs: readonly Pair[],
  baseline: string | null,
): string {
  const focus = baseline ?? configs[0].config;
  const own = pairs.filter(({ a, b }) => a === focus || b === focus);
  // Without a baseline the question is who is best. With one, it is what differs from the baseline.
  if (baseline !== null) own.sort((a, b) => Number(isDecided(b)) - Number(isDecided(a)));
  const tested = own.filter(({ instances }) => instances > 0);

  // Where a test has too few instances to tell, "cannot tell" would hide that one of the two hardly works.
  const broken = configs.filter(({ feasible, infeasible, failed }) => feasible < infeasible + failed);
  const isBroken = (name: string): boolean => broken.some(({ config }) => config === name);
  const hidesFailures = (pair: Pair): boolean => isBroken(pair.a) !== isBroken(pair.b) && !isDecided(pair);
  const [first, ...others] = tested.length > 0 ? tested.filter((pair) => !hidesFailures(pair)) : own;
  const tests = pairs.filter(({ instances }) => instances > 0).length;
  const worthCounting = first ? broken : configs.filter(({ config }) => config === focus || isBroken(config));
  return [
    ...(first ? [inFull(first, tests), ...inBrief(focus, others)] : []),
    ...noteOn(worthCounting.map(outcomeClause), (clauses) => `${clauses}.`),
  ].join(" ");
}

function inFull(pair: Pair, tests: number): string {
  if (!pair.fair) {
    return `There is no winner between ${pair.a} and ${pair.b}, since the comparison is not fair: ${listed(pair.unfairBecause)}. Run both in a new sweep, under like conditions.`;
  }
  return isDecided(pair) ? decided(pair.favours === pair.a ? pair : reversed(pair)) : undecided(pair, tests);
}

function inBrief(focus: string, pairs: readonly Pair[]): string[] {
  const others = (keep: (pair: Pair) => boolean): string[] =>
    pairs.filter(keep).map(({ a, b }) => (a === focus ? b : a));
  const reasons = pairs.find(({ fair }) => !fair)?.unfairBecause ?? [];
  const better = others((pair) => isDecided(pair) && pair.favours !== focus);
  const worse = others((pair) => isDecided(pair) && pair.favours === focus);
  const alike = others((pair) => pair.fair && !isDecided(pair));
  const unfair = others(({ fair }) => !fair);
  return [
    ...noteOn(better, (which) => `${focus} is worse than ${which}.`),
    ...noteOn(worse, (which) => `${focus} is better than ${which}.`),
    ...noteOn(alike, (which) => `The data cannot tell ${focus} from ${which}.`),
    ...noteOn(unfair, (which) => `The comparison of ${focus} with ${which} is not fair: ${listed(reasons)}.`),
  ];
}

function outcomeClause({ config, feasible, infeasible, failed }: ComparedConfig): string {
  const finished = feasible + infeasible + failed;
  const share = (count: number): string =>
    count === finished && count > 1
      ? `all ${counted(count, "run")}`
      : `${count} of ${counted(finished, "run")}`;
  if (feasible >= infeasible + failed) return `${config} was feasible in ${share(feasible)}`;
  const parts = [
    failed > 0 && `failed ${share(failed)}`,
    infeasible > 0 && `was infeasible in ${share(infeasible)}`,
  ];
  return `${config} ${parts.filter(Boolean).join(" and ")}`;
}

/** `a` is the better one. */
function decided(pair: Pair): string {
  const { a, b, percent, interval, instances } = pair;
  const p = showP(pair.pHolm);
  const onFeasibility = pair.winsOnFeasibility + pair.lossesOnFeasibility;
  if (onFeasibility === 0 && percent !== null && interval !== null && interval[1] < 0) {
    const show = percentFormat(pair);
    return `${a} is ${show(-percent)}% cheaper than ${b} (95% interval ${show(-interval[1])} to ${show(-interval[0])}, ${p}).`;
  }
  const feasibility =
    onFeasibility === 0
      ? ""
      : `, with fewer infeasible or failed runs on ${pair.winsOnFeasibility} and more on ${pair.lossesOnFeasibility}`;
  const cost = percent === null ? "" : ` Where both have a cost, ${costClause(pair, percent)}.`;
  return `${a} is better than ${b} (${p}): it wins on ${pair.wins} of ${counted(instances, "instance")}${feasibility}.${cost}`;
}

function undecided(pair: Pair, tests: number): string {
  const opening = `The data cannot tell whether ${pair.a} or ${pair.b} is better`;
  const differing = pair.wins + pair.losses;
  if (pair.instances === 0) return `${opening}: no instance has a finished run of both.`;
  if (differing === 0 && pair.percent === null) return `${opening}: neither has a feasible run.`;
  if (differing === 0)
    return `${opening}: they tie on every instance that both have run (${pair.instances}).`;
  const score = `${pair.a} wins on ${pair.wins} of ${counted(pair.instances, "instance")} and loses on ${pair.losses}`;
  const cost = pair.percent === null ? "" : ` On average ${costClause(pair, pair.percent)}.`;
  if (differing < FEWEST_INSTANCES) {
    return `${opening}: they differ on only ${counted(differing, "instance")}, and the test needs at least ${FEWEST_INSTANCES}.${cost}`;
  }
  const p = showP(pair.pHolm) + (tests > 1 ? ` with Holm's correction for ${tests} comparisons` : "");
  return `${opening}: ${score}, which could be chance (${p}).${cost}`;
}

function costClause(pair: Pair, percent: number): string {
  const show = percentFormat(pair);
  const sign = percent <= 0 ? -1 : 1;
  const ends = pair.interval?.map((end) => sign * end).sort((low, high) => low - high);
  const interval = ends ? ` (95% interval ${ends.map(show).join(" to ")})` : "";
  return `${pair.a} is ${show(sign * percent)}% ${sign < 0 ? "cheaper" : "more expensive"}${interval}`;
}

/** One decimal, or as many more as keep a small figure from reading as zero. */
function percentFormat({ percent, interval }: Pair): (value: number) => string {
  const sizes = [percent ?? 0, ...(interval ?? [])].map(Math.abs).filter((size) => size > 0);
  const digits = Math.min(3, Math.ceil(-Math.log10(Math.min(0.5, ...sizes))));
  return (value) => showDecimals(value, digits);
}
