import { lowest } from "@ihtc/basics";
import type { PerformanceProfile } from "@ihtc/report";
import { feasibleCosts, gapTo, isFinished } from "../experiment.ts";
import { type Coverage, coverageOf } from "../means.ts";
import type { RankedConfig } from "./ranked-configs.ts";

/** A step below this many percent is finer than print. */
const SMALLEST_STEP = 0.2;

/**
 * For each config, how many of its runs come within a gap of the lowest cost that any run found on the instance.
 * Every instance weighs the same, and an infeasible or failed run is within no gap.
 */
export function performanceProfiles(ranked: readonly RankedConfig[]): {
  profiles: PerformanceProfile[];
  coverage: Coverage;
} {
  const finished = ranked.map(({ runs }) => runs.map((own) => own.filter(isFinished)));
  const coverage = coverageOf(finished.map((runs) => runs.map((own) => own.length || null)));
  const best = coverage.covers.map((_, at) => lowest(finished.flatMap((runs) => feasibleCosts(runs[at]))));
  const profiles = ranked.flatMap(({ config }, place) => {
    const instances = finished[place].filter((own, at) => own.length > 0 && coverage.covers[at]);
    const solved = instances.flatMap((own) =>
      own.flatMap(({ instance, cost }) => {
        const gap = gapTo(best[instance], cost);
        return gap === null ? [] : { gap, weight: 100 / instances.length / own.length };
      }),
    );
    return instances.length === 0 ? [] : { config: config.label, steps: stepsOf(solved) };
  });
  return { profiles, coverage };
}

function stepsOf(solved: readonly { gap: number; weight: number }[]): PerformanceProfile["steps"] {
  const sorted = solved.toSorted((a, b) => a.gap - b.gap);
  const steps: { gap: number; percent: number }[] = [];
  let percent = 0;
  for (const [at, { gap, weight }] of sorted.entries()) {
    percent += weight;
    if (sorted[at + 1]?.gap === gap) continue;
    const isVisible = percent - (steps.at(-1)?.percent ?? -SMALLEST_STEP) >= SMALLEST_STEP;
    if (isVisible || at === sorted.length - 1) steps.push({ gap, percent });
  }
  return steps;
}
