import type { Weights } from "@ihtc/model";
import type { Ward } from "@ihtc/ward";
import type { SolverParams } from "../params/params.ts";
import type { Stage } from "../search/epoch.ts";
import { emptyPlan, type WardPlan } from "../state/plan.ts";
import { exactRules, type Forecast } from "../state/rules.ts";
import { admissionWorth, tradedWeights } from "../state/stakes.ts";
import { blend, forecastFrom } from "./forecast.ts";

/** So low that prices only rise. */
const NO_VIOLATIONS = [1e-5, 1e-5] as const;
/** Costs are whole numbers, so next to nothing uphill is accepted at this temperature. */
const FROZEN = 0.12;
const ROOMS_ONLY = { days: 0, beds: 0, rooms: 4, nurses: 0 };

/** The stages of a search, in order. `moves` is about how many one plan gets in the stage. */
export class Stages {
  private readonly ward: Ward;
  private readonly params: SolverParams;
  private readonly weights: Weights;
  private readonly worth: number;
  private readonly delay: number;
  private forecast: Forecast;
  private hasLearnt = false;

  constructor(ward: Ward, params: SolverParams, first: WardPlan = emptyPlan(ward)) {
    this.ward = ward;
    this.params = params;
    this.weights = tradedWeights(ward);
    this.worth = admissionWorth(ward);
    this.delay = Math.max(1, ward.weights.delay);
    this.forecast = forecastFrom(ward, first);
  }

  /** Corrects the forecast for the stages to come by how busy the ward turns out to be. */
  learnFrom(plan: WardPlan): void {
    const forecast = forecastFrom(this.ward, plan);
    this.forecast = this.hasLearnt ? blend(this.forecast, forecast) : forecast;
    this.hasLearnt = true;
  }

  /** Days and rooms from scratch, against the forecast. */
  sketch(moves: number): Stage {
    const { params, forecast } = this;
    const nursing = params["ward.estimateNursing"] ? forecast.nursing : forecast.nursing.map(() => 0);
    return {
      rules: { ...exactRules(this.ward), isExact: false, forecast: { ...forecast, nursing } },
      mix: { days: 1, beds: 1, rooms: 1, nurses: 0 },
      temperature: this.coolingFrom(params["ward.startTemperature"] * this.worth),
      rescueTemperature: this.worth,
      violationRate: [params["ward.violationRate"], 0.001],
      priceSpeed: params["price.speed"] / moves,
    };
  }

  /** Days alone, with the beds as one pool. It settles who gets in. */
  admit(moves: number): Stage {
    const sketch = this.sketch(moves);
    return {
      ...sketch,
      rules: { ...sketch.rules, hasRooms: false },
      mix: { days: 2, beds: 0, rooms: 0, nurses: 0 },
      violationRate: [this.params["pool.violationRate"], 0.001],
    };
  }

  /**
   * A stage again with nobody more let in. Violations then need only outweigh days of delay, not whole
   * admissions, so they can be cheap enough to let a tightly packed ward move again.
   */
  reshuffle(stage: Stage, waiting: number): Stage {
    return {
      ...stage,
      rules: { ...stage.rules, fewestWaiting: waiting, lowestPrice: stage.rules.lowestPrice / 10 },
      temperature: this.coolingFrom(this.params["reshuffle.startTemperature"] * this.delay),
      rescueTemperature: 0,
      violationRate: [this.params["ward.violationRate"], 0.002],
    };
  }

  /** Rooms alone, at fixed prices, so that no day is given up for a clash that other rooms would mend. */
  house(moves: number): Stage {
    const temperature = [0.04 * this.worth, 0.01 * this.worth] as const;
    return { ...this.sketch(moves), mix: ROOMS_ONLY, temperature, rescueTemperature: 0, priceSpeed: 0 };
  }

  /** Days and rooms, only just warm enough to mend what the pool was blind to. */
  fit(moves: number): Stage {
    return { ...this.sketch(moves), temperature: this.coolingFrom(0.7 * this.delay) };
  }

  /** Rooms alone, so that roommates suit each other. That takes more heat than the days could stand. */
  group(moves: number): Stage {
    const sketch = this.sketch(moves);
    const { skill, ageMix, continuity } = this.weights;
    const heat = 0.3 * skill + 0.18 * Math.min(ageMix, this.delay) + 0.12 * Math.max(1, continuity);
    return {
      ...sketch,
      rules: { ...sketch.rules, hasMismatch: true },
      mix: ROOMS_ONLY,
      temperature: [heat, 0.35 * heat],
      rescueTemperature: 0,
      violationRate: [0.003, 0.001],
    };
  }

  /** Everything at once, at the exact cost. */
  care(moves: number): Stage {
    const { params } = this;
    const { skill, workload, continuity } = this.weights;
    const unit = Math.max(1, continuity);
    const heat = 0.45 * unit + 0.1 * skill + 0.1 * workload + 0.5;
    return {
      rules: { ...exactRules(this.ward), loyalty: params["care.loyalty"] * continuity },
      mix: { days: 1.3, beds: 0.5, rooms: 1.6, nurses: params["care.nurseMoves"] },
      temperature: [params["care.startTemperature"] * heat, params["care.endTemperature"] * unit],
      rescueTemperature: 0,
      violationRate: [0.001, 0.0002],
      // Most of the stage's moves go to nurses, and prices change only with the patients'.
      priceSpeed: (3 * params["price.speed"]) / moves,
    };
  }

  /** Hot enough for days to change at the exact cost, which finds what the forecast was blind to. */
  reheat(moves: number): Stage {
    const care = this.care(moves);
    const { skill, workload, continuity } = this.weights;
    const heat = 0.55 * Math.max(1, continuity) + 0.6 * skill + 0.15 * workload + 0.5;
    return { ...care, temperature: [this.params["care.reheat"] * heat, care.temperature[1]] };
  }

  /** Settles the constraints with the smallest weights. */
  quench(moves: number): Stage {
    const care = this.care(moves);
    return { ...strict(care), rules: exactRules(this.ward), temperature: [care.temperature[1], FROZEN] };
  }

  /** House, fit and group in one, for a brief search. */
  hastyFit(moves: number): Stage {
    const fit = this.fit(moves);
    return {
      ...fit,
      rules: { ...fit.rules, hasMismatch: true },
      mix: { days: 1, beds: 1.3, rooms: 0.3, nurses: 0 },
      violationRate: [0.25, NO_VIOLATIONS[1]],
      priceSpeed: 2 * fit.priceSpeed,
    };
  }

  /** Mostly nurses, and no time for prices to rise to where they keep a plan feasible. */
  hastyCare(moves: number): Stage {
    const care = strict(this.care(moves));
    return {
      ...care,
      rules: { ...care.rules, lowestPrice: this.worth },
      mix: { ...care.mix, days: 0.2, beds: 0.08, rooms: 0.7 },
      temperature: [1.2 * care.temperature[0], 1.2 * care.temperature[1]],
    };
  }

  private coolingFrom(start: number): Stage["temperature"] {
    return [start, Math.min(start, this.params["ward.endTemperature"] * this.delay)];
  }
}

/** The same stage in a hurry to be feasible. */
export function strict(stage: Stage): Stage {
  return { ...stage, violationRate: NO_VIOLATIONS };
}
