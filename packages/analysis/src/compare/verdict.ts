import { counted, listed } from "@ihtc/basics";
import { showDecimals } from "@ihtc/formats/print";
import { showP } from "../wording.ts";
import { FEWEST_INSTANCES, type Pair, reversed } from "./pair.ts";

const SIGNIFICANCE = 0.05;

export function isDecided(pair: Pair): boolean {
  return pair.pHolm < SIGNIFICANCE;
}

/**
 * The answer in words. `pairs` are those of `focus`, the baseline or else the best-ranked config, and the
 * first of them is told in full; `tests` is the size of the whole family.
 */
export function verdict(focus: string, pairs: readonly Pair[], tests: number): string {
  const [first, ...others] = pairs.some((pair) => pair.instances > 0)
    ? pairs.filter((pair) => pair.instances > 0)
    : pairs;
  const named = (keep: (pair: Pair) => boolean): string =>
    listed(others.filter(keep).map(({ a, b }) => (a === focus ? b : a)));
  const worse = named((pair) => isDecided(pair) && pair.favours === focus);
  const better = named((pair) => isDecided(pair) && pair.favours !== focus);
  const undecidedOnes = named((pair) => !isDecided(pair));
  return [
    isDecided(first) ? decided(first.favours === first.a ? first : reversed(first)) : undecided(first, tests),
    better && `${focus} is worse than ${better}.`,
    worse && `${focus} is better than ${worse}.`,
    undecidedOnes && `The data cannot tell ${focus} from ${undecidedOnes}.`,
  ]
    .filter(Boolean)
    .join(" ");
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
