import type { Ward } from "@ihtc/ward";
import type { SolverParams } from "../params/params.ts";
import type { Cooling, Span } from "../search/epoch.ts";
import { exactScoring } from "../state/scoring.ts";
import { admissionWorth, cappedWeights } from "../state/weights.ts";

/** So low that prices only rise. */
const NO_VIOLATIONS = 1e-5;
/** Costs are whole numbers, so at this temperature almost no rise in cost is accepted. */
const FROZEN = 0.12;
const ROOMS_ONLY = { rooms: 4 };

/** The coolings that have no nurses yet, and use the forecast in their place. */
export function coolingsBeforeNurses(
  ward: Ward,
  params: SolverParams,
): Record<"sketch" | "admit" | "house" | "fit" | "briefAdmit" | "briefFit" | "group", Cooling> {
  const { skill, ageMix, continuity } = cappedWeights(ward);
  const worth = admissionWorth(ward);
  const groupHeat = 0.3 * skill + 0.18 * Math.min(ageMix, delayUnit(ward)) + 0.12 * Math.max(1, continuity);
  const sketch: Cooling = {
    scoring: { ...exactScoring(ward), isExact: false },
    mix: { days: 1, beds: 1, rooms: 1 },
    temperature: coolFrom(params["ward.startTemperature"] * worth, ward, params),
    rescueTemperature: worth,
    violationRate: [params["ward.violationRate"], 0.001],
    priceSpeed: params["price.speed"],
  };
  const admit: Cooling = {
    ...sketch,
    scoring: { ...sketch.scoring, hasRooms: false },
    mix: { days: 2 },
    violationRate: [params["pool.violationRate"], 0.001],
  };
  const fit = { ...sketch, temperature: coolFrom(0.7 * delayUnit(ward), ward, params) };
  const roomsOnly = { ...sketch, mix: ROOMS_ONLY, rescueTemperature: 0 };
  const withMismatch = { ...sketch.scoring, hasMismatch: true };
  return {
    // Days and rooms from nothing.
    sketch,
    // Days alone, with the beds as one pool. It decides who is admitted.
    admit,
    briefAdmit: admit,
    // Rooms alone, at fixed prices, so that no day is given up for a conflict that other rooms would repair.
    house: { ...roomsOnly, temperature: [0.04 * worth, 0.01 * worth], priceSpeed: 0 },
    // Days and rooms, only just warm enough to repair what the pool cannot see.
    fit,
    // House, fit and group in one.
    briefFit: {
      ...fit,
      scoring: withMismatch,
      mix: { days: 1, beds: 1.3, rooms: 0.3 },
      violationRate: [0.25, NO_VIOLATIONS],
      priceSpeed: 2 * fit.priceSpeed,
    },
    // Rooms alone, so that roommates suit each other. That needs a temperature that would undo the days.
    group: {
      ...roomsOnly,
      scoring: withMismatch,
      temperature: [groupHeat, 0.35 * groupHeat],
      violationRate: [0.003, 0.001],
    },
  };
}

/**
 * Days and rooms with the guidance of the relaxed ward. Shadow costs let patients replace each other at a low
 * temperature. Moves of patients hardly change a full room's gender, so the genders are chosen with the days.
 */
export function guidedCoolings(
  ward: Ward,
  params: SolverParams,
): Record<"admit" | "house" | "fit" | "briefAdmit" | "briefFit", Cooling> {
  const { admit, house, fit, briefFit } = coolingsBeforeNurses(ward, params);
  const worth = admissionWorth(ward);
  const first = 0.18 * admit.temperature[0];
  const shadow = params["guide.shadowShare"];
  const guidedAdmit: Cooling = {
    ...admit,
    scoring: { ...admit.scoring, hasRoomGenders: true, lowestPrice: 0.025 * worth },
    mix: { ...admit.mix, guided: 0.35 },
    temperature: [first, 0.25 * first],
    shadowShare: [shadow, 0.1 * shadow],
    violationRate: [params["pool.violationRate"], 0.002],
    priceSpeed: 1.3 * admit.priceSpeed,
  };
  return {
    admit: guidedAdmit,
    house: { ...house, scoring: { ...house.scoring, hasRoomGenders: true } },
    fit: {
      ...fit,
      scoring: { ...fit.scoring, lowestPrice: 0.045 * worth },
      mix: { ...fit.mix, guided: 0.5 },
      temperature: coolFrom(0.7 * first, ward, params),
      shadowShare: [0.45 * shadow, 0.15 * shadow],
      violationRate: [Math.min(0.5, 2 * params["ward.violationRate"]), 0.001],
      feasibleRate: [0.01, 0.25],
      priceSpeed: 0.5 * fit.priceSpeed,
    },
    // There is no time to choose the rooms' genders, so the beds are one pool.
    briefAdmit: {
      ...guidedAdmit,
      scoring: { ...admit.scoring, lowestPrice: 0.02 * worth },
      mix: admit.mix,
      temperature: [1.8 * first, 0.55 * first],
      shadowShare: [0.93 * shadow, 0.03 * shadow],
    },
    briefFit: { ...briefFit, temperature: [0.55 * briefFit.temperature[0], 0.55 * briefFit.temperature[1]] },
  };
}

/** An exact cooling for a full ward. A violation there is mostly repaired by losing a patient, so none is allowed. */
export function whenFull(cooling: Cooling, ward: Ward): Cooling {
  return {
    ...cooling,
    scoring: { ...cooling.scoring, lowestPrice: admissionWorth(ward) },
    mix: { ...cooling.mix, guided: 0.3 },
  };
}

/** The coolings in which everything moves, at the exact cost. */
export function exactCoolings(
  ward: Ward,
  params: SolverParams,
): Record<"care" | "briefCare" | "reheat" | "quench", Cooling> {
  const { skill, workload, continuity } = cappedWeights(ward);
  const unit = Math.max(1, continuity);
  const first = params["care.startTemperature"] * (0.45 * unit + 0.1 * skill + 0.1 * workload + 0.5);
  const reheated = params["care.reheat"] * (0.55 * unit + 0.6 * skill + 0.15 * workload + 0.5);
  const last = params["care.endTemperature"] * unit;
  const care: Cooling = {
    scoring: { ...exactScoring(ward), loyalty: params["care.loyalty"] * continuity },
    mix: { days: 1.3, beds: 0.5, rooms: 1.6, nurses: params["care.nurseMoves"] },
    temperature: [first, last],
    rescueTemperature: 0,
    violationRate: [0.001, 0.0002],
    // Most of the moves go to nurses, and prices change only with the patients' moves.
    priceSpeed: 3 * params["price.speed"],
  };
  return {
    care,
    // Mostly nurses. Prices start high, since they have no time to rise.
    briefCare: {
      ...strict(care),
      scoring: { ...care.scoring, lowestPrice: admissionWorth(ward) },
      mix: { ...care.mix, days: 0.2, beds: 0.08, rooms: 0.7 },
      temperature: [1.2 * first, 1.2 * last],
    },
    // Hot enough for days to change, which finds what the forecast cannot see.
    reheat: { ...care, temperature: [reheated, last] },
    // Settles the constraints with the smallest weights.
    quench: { ...strict(care), scoring: exactScoring(ward), temperature: [last, FROZEN] },
  };
}

/**
 * The same cooling again, while no more patients are admitted. A violation must then cost only more than some days
 * of delay, not more than an admission, so it can be cheap enough to let a tightly packed ward move again.
 */
export function reshuffle(cooling: Cooling, ward: Ward, params: SolverParams): Cooling {
  const { scoring, mix } = cooling;
  return {
    scoring: { ...scoring, lowestPrice: exactScoring(ward).lowestPrice / 10 },
    mix,
    priceSpeed: params["price.speed"],
    temperature: coolFrom(params["reshuffle.startTemperature"] * delayUnit(ward), ward, params),
    rescueTemperature: 0,
    violationRate: [params["ward.violationRate"], 0.002],
  };
}

/** The same cooling, but it becomes feasible as soon as it can. */
export function strict(cooling: Cooling): Cooling {
  return { ...cooling, violationRate: [NO_VIOLATIONS, NO_VIOLATIONS] };
}

function coolFrom(first: number, ward: Ward, params: SolverParams): Span {
  return [first, Math.min(first, params["ward.endTemperature"] * delayUnit(ward))];
}

function delayUnit({ weights }: Ward): number {
  return Math.max(1, weights.delay);
}
