import type { Params } from "./params.ts";
import type { Stage } from "./search/leg.ts";
import { admissionWorth } from "./state/ledger.ts";
import { exactRules } from "./state/rules.ts";
import type { Ward } from "./state/ward.ts";

/** So low that prices only rise. */
const NO_VIOLATIONS = [1e-5, 1e-5] as const;
/** Costs are whole numbers, so next to nothing uphill is accepted at this temperature. */
const FROZEN = 0.12;

/** The stages of a search, in order. `moves` is about how many one plan gets in the stage. */
export class Stages {
  private readonly ward: Ward;
  private readonly params: Params;
  private readonly worth: number;
  private readonly delay: number;

  constructor(ward: Ward, params: Params) {
    this.ward = ward;
    this.params = params;
    this.worth = admissionWorth(ward);
    this.delay = Math.max(1, ward.weights.delay);
  }

  /** Days and rooms, against an estimate of the nursing cost. It settles how many patients get in. */
  admit(moves: number): Stage {
    return {
      rules: { ...exactRules(this.ward), isExact: false },
      movesPatients: true,
      temperature: this.coolingFrom(this.params["ward.startTemperature"] * this.worth),
      rescueTemperature: this.worth,
      violationRate: [this.params["ward.violationRate"], 0.001],
      priceSpeed: this.params["price.speed"] / moves,
    };
  }

  /**
   * The same with nobody more let in. Violations then need only outweigh days of delay, not whole
   * admissions, so they can be cheap enough to let a tightly packed ward move again.
   */
  reshuffle(moves: number, waiting: number): Stage {
    const admit = this.admit(moves);
    return {
      ...admit,
      rules: { ...admit.rules, fewestWaiting: waiting, lowestPrice: admit.rules.lowestPrice / 10 },
      temperature: this.coolingFrom(this.params["reshuffle.startTemperature"] * this.delay),
      rescueTemperature: 0,
      violationRate: [this.params["ward.violationRate"], 0.002],
    };
  }

  /** Nurses only, so that patients are never judged against nurses who were dealt out in haste. */
  staff(moves: number): Stage {
    const care = this.care(moves);
    return { ...care, movesPatients: false, temperature: [care.temperature[0], care.temperature[0]] };
  }

  /** Everything at once, at the exact cost. */
  care(moves: number): Stage {
    const { params } = this;
    const { skill, workload, continuity } = this.ward.weights;
    const unit = Math.max(1, continuity);
    const heat = unit + 0.5 * skill + 0.1 * workload + 0.5;
    return {
      rules: { ...exactRules(this.ward), loyalty: params["care.loyalty"] * continuity },
      movesPatients: true,
      temperature: [params["care.startTemperature"] * heat, params["care.endTemperature"] * unit],
      rescueTemperature: 0,
      violationRate: [0.001, 0.0002],
      // Most of the stage's moves go to nurses, and prices change only with the patients'.
      priceSpeed: (3 * params["price.speed"]) / moves,
    };
  }

  /** Hot enough for days to change at the exact cost, which finds what the estimate was blind to. */
  reheat(moves: number): Stage {
    const care = this.care(moves);
    return { ...care, temperature: [this.params["care.reheat"] * care.temperature[0], care.temperature[1]] };
  }

  /** Settles the constraints with the smallest weights. */
  quench(moves: number): Stage {
    const care = this.care(moves);
    return { ...strict(care), rules: exactRules(this.ward), temperature: [care.temperature[1], FROZEN] };
  }

  private coolingFrom(start: number): Stage["temperature"] {
    return [start, Math.min(start, this.params["ward.endTemperature"] * this.delay)];
  }
}

/** The same stage in a hurry to be feasible. */
export function strict(stage: Stage): Stage {
  return { ...stage, violationRate: NO_VIOLATIONS };
}
