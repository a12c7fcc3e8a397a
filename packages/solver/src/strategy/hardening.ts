import type { Ward } from "@ihtc/ward";
import { geometric, stretchOf } from "../search/epoch.ts";
import { tradedWeights } from "../state/stakes.ts";
import type { Population, StageFor } from "./population.ts";

const STEPS_TO_HARDEN = 10;

/**
 * Runs an exact stage, over which heavy nursing weights rise in steps from the traded ones to their own.
 * Met at once, they would freeze every nurse and patient in place.
 */
export async function coolAndHarden(
  population: Population,
  ward: Ward,
  share: number,
  stageFor: StageFor,
): Promise<void> {
  const { weights } = ward;
  const traded = tradedWeights(ward);
  if (weights.skill === traded.skill && weights.workload === traded.workload)
    return population.cool(share, stageFor);

  for (let step = 0; step < STEPS_TO_HARDEN; step++) {
    const weightOf = (name: "skill" | "workload"): number =>
      traded[name] && Math.round(geometric([traded[name], weights[name]], step / (STEPS_TO_HARDEN - 1)));
    await population.cool(share / STEPS_TO_HARDEN, (moves) => {
      const whole = stageFor(moves * STEPS_TO_HARDEN);
      return {
        ...stretchOf(whole, [step / STEPS_TO_HARDEN, (step + 1) / STEPS_TO_HARDEN]),
        rules: { ...whole.rules, skillWeight: weightOf("skill"), workloadWeight: weightOf("workload") },
      };
    });
  }
}
