import type { Params } from "./params.ts";
import type { Stage } from "./search/leg.ts";
import { admissionWorth } from "./state/ledger.ts";
import type { Ward } from "./state/ward.ts";

/** Days and rooms, against an estimate of the nursing cost. `moves` is about how many the stage will have. */
export function wardStage(ward: Ward, params: Params, moves: number): Stage {
  const from = params["ward.startTemperature"] * admissionWorth(ward);
  const to = params["ward.endTemperature"] * Math.max(1, ward.weights.delay);
  return {
    detail: { nurses: false, theaters: false },
    movesPatients: true,
    temperature: [from, Math.min(from, to)],
    violationRate: [params["ward.startViolations"], params["ward.endViolations"]],
    priceSpeed: (params["price.speed"] * 1e6) / moves,
  };
}

/** Everything at once, at the exact cost. */
export function careStage({ weights }: Ward, params: Params, moves: number): Stage {
  const unit = Math.max(1, weights.continuity);
  const from =
    params["care.startTemperature"] * unit +
    params["care.skillHeat"] * weights.skill +
    params["care.workloadHeat"] * weights.workload +
    params["care.startOffset"];
  return {
    detail: { nurses: true, theaters: true },
    movesPatients: true,
    temperature: [from, params["care.endTemperature"] * unit],
    violationRate: [params["care.startViolations"], params["care.endViolations"]],
    priceSpeed: (3 * params["price.speed"] * 1e6) / moves,
  };
}

/** Nurses only, so that patients are never judged against nurses who were dealt out in haste. */
export function staffingStage(care: Stage): Stage {
  return { ...care, movesPatients: false, temperature: [care.temperature[0], care.temperature[0]] };
}
