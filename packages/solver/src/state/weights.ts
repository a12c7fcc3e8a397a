import type { Weights } from "@ihtc/model";
import type { Ward } from "@ihtc/ward";

/**
 * The weights that temperatures, prices and forecasts use. A weight far above the others, on something that
 * a ward can mostly avoid, acts as a hard constraint. A temperature high enough to break it would undo all the rest.
 */
export function cappedWeights({ weights }: Pick<Ward, "weights">): Weights {
  const most = Math.max(4 * Math.max(1, weights.continuity), 2 * weights.delay);
  // Every weight is listed, under the layer that adds its cost, so that the compiler asks for a new one.
  return {
    // surgeries.ts
    delay: weights.delay,
    unscheduled: weights.unscheduled,
    // theaters.ts
    openTheater: weights.openTheater,
    surgeonTransfer: Math.min(most, weights.surgeonTransfer),
    // beds.ts
    ageMix: Math.min(most, weights.ageMix),
    // nursing.ts
    continuity: weights.continuity,
    skill: Math.min(most, weights.skill),
    workload: Math.min(most, weights.workload),
  };
}

/** What one patient's admission is usually worth. It is the scale of prices and of the first temperature. */
export function admissionWorth(ward: Ward): number {
  return uncappedAdmissionWorth({ weights: cappedWeights(ward), replanning: ward.replanning });
}

export function uncappedAdmissionWorth({
  weights,
  replanning,
}: Pick<Ward, "weights" | "replanning">): number {
  const { unscheduled, ...others } = weights;
  const worth = Math.max(1, unscheduled, 3 * Math.max(...Object.values(others)));
  return worth + (replanning?.prices.calledOff ?? 0);
}
