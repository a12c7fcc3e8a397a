import type { Weights } from "@ihtc/model";
import type { Ward } from "@ihtc/ward";

type Stakes = Pick<Ward, "weights" | "replanning">;

/**
 * The weights that temperatures, prices and forecasts go by. A weight far above the others, on something that
 * a ward can mostly avoid, is a rule and not a trade. Heat enough to break it would melt all the rest.
 */
export function tradedWeights({ weights }: Pick<Ward, "weights">): Weights {
  const most = Math.max(4 * Math.max(1, weights.continuity), 2 * weights.delay);
  const capped = (weight: number): number => Math.min(weight, most);
  return {
    ...weights,
    skill: capped(weights.skill),
    workload: capped(weights.workload),
    ageMix: capped(weights.ageMix),
    surgeonTransfer: capped(weights.surgeonTransfer),
  };
}

/** The scale of prices and of the first temperature: what is usually at stake in one patient's admission. */
export function admissionWorth(ward: Stakes): number {
  return mostAtStake({ weights: tradedWeights(ward), replanning: ward.replanning });
}

/** The same where a heavy weight is in play. */
export function mostAtStake({ weights, replanning }: Stakes): number {
  const { unscheduled, ...others } = weights;
  const worth = Math.max(1, unscheduled, 3 * Math.max(...Object.values(others)));
  return worth + (replanning?.prices.calledOff ?? 0);
}
