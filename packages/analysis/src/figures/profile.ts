import { lowest } from "@ihtc/basics";
import type { PerformanceProfile } from "@ihtc/report";
import { feasibleCosts, gapTo, isFinished } from "../experiment.ts";
import { type Coverage, coverageOf } from "../means.ts";
import type { RankedConfig } from "../report/ranked-configs.ts";
import { sharesOfRuns } from "./shares.ts";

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
    const shares = sharesOfRuns(instances, ({ instance, cost }) => gapTo(best[instance], cost));
    const steps = shares.map(({ value, percent }) => ({ gap: value, percent }));
    return instances.length === 0 ? [] : { config: config.label, steps };
  });
  return { profiles, coverage };
}
