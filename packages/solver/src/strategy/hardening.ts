import type { Ward } from "@ihtc/ward";
import { geometric, stretchOf } from "../search/epoch.ts";
import { tradedWeights } from "../state/stakes.ts";
import type { StageFor } from "./population.ts";

const STEPS_TO_HARDEN = 6;

/**
 * An exact stage in parts, over which heavy nursing weights rise from the traded ones to their own. Met at
 * once, they would freeze every nurse and patient in place. Without a heavy weight there is one part.
 */
export function hardening(ward: Ward, stageFor: StageFor): StageFor[] {
  const { weights } = ward;
  const traded = tradedWeights(ward);
  if (weights.skill === traded.skill && weights.workload === traded.workload) return [stageFor];

  return Array.from({ length: STEPS_TO_HARDEN }, (_, step) => (moves) => {
    const whole = stageFor(moves * STEPS_TO_HARDEN);
    const weightOf = (name: "skill" | "workload"): number =>
      traded[name] && Math.round(geometric([traded[name], weights[name]], step / (STEPS_TO_HARDEN - 1)));
    return {
      ...stretchOf(whole, [step / STEPS_TO_HARDEN, (step + 1) / STEPS_TO_HARDEN]),
      rules: { ...whole.rules, skillWeight: weightOf("skill"), workloadWeight: weightOf("workload") },
    };
  });
}
