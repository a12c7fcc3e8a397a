import { bedsIn, bestSkillOnDuty, capacityBySkill, meanLoadIn, perAdmission, type Ward } from "@ihtc/ward";
import { bedsFilled, type Plan } from "../state/plan.ts";
import type { Forecast } from "../state/scoring.ts";
import { cappedWeights } from "../state/weights.ts";

// The figures below are fitted to good schedules.

/** Of all beds, what can be filled although rooms keep the genders apart. */
const USABLE_BEDS = 0.97;
/** With three shifts a day, a stay meets about this many nurses, and this many more for each of its days. */
const NURSES_PER_STAY = 2.4;
const NURSES_PER_DAY = 0.75;
/** Between these shares of a shift's capacity, workload begins to cost continuity; and at most this much. */
const CROWDED = [0.55, 0.9] as const;
const NEW_NURSES_PER_LOAD = 0.17;
/** Between these ratios of demand to capacity, a skill level goes from always met to never. */
const SCARCE = [0.55, 2] as const;
/** Rooms are shared, so skilled nurses also carry this much of the other patients' workload. */
const ROOMMATES_LOAD = 0.25;
/** What such a roommate costs, as a share of what a patient who needs the skill does. */
const ROOMMATES_COST = 0.15;
/** Continuity keeps a nurse in a room whatever the skill. The two are even at this ratio of their weights. */
const CONTINUITY_PER_SKILL = 1.5;
/** What a mean load of a skilled nurse's time is worth at its scarcest, in skill weights. */
const VALUE_OF_SKILL = 0.8;

interface NursingRates extends Pick<Forecast, "scarcity"> {
  /** Per `shift * skillLevels + required`, what one more patient adds in that shift: outright, and by workload. */
  readonly perShift: Float64Array;
  readonly perLoad: Float64Array;
}

/** What to expect of a ward that is about as busy, shift by shift, as in `plan`. */
export function forecastFrom(ward: Ward, plan: Plan): Forecast {
  const rates = nursingRates(ward, plan);
  return {
    nursing: forecastNursing(ward, rates),
    scarcity: rates.scarcity,
    beds: forecastBeds(ward, plan),
  };
}

/** Halfway between two forecasts, since patients overreact to either one. */
export function blend(old: Forecast, { nursing, scarcity }: Forecast): Forecast {
  return {
    beds: old.beds,
    scarcity,
    nursing: nursing.map((cost, admission) => (cost + old.nursing[admission]) / 2),
  };
}

function forecastBeds(ward: Ward, plan: Plan): Int32Array {
  const usable = Math.round(USABLE_BEDS * bedsIn(ward));
  return bedsFilled(ward, plan).map((proven) => Math.max(proven, usable));
}

function forecastNursing(ward: Ward, { perShift, perLoad }: NursingRates): Int32Array {
  const { days, shiftsPerDay, skillLevels, careStart, workload, skillRequired, weights } = ward;
  return perAdmission(ward, (patient, day) => {
    const stay = Math.min(ward.stay[patient], days - day);
    let cost = weights.continuity * (shiftsPerDay / 3) * (NURSES_PER_STAY + NURSES_PER_DAY * stay);
    for (let i = 0; i < stay * shiftsPerDay; i++) {
      const need = (day * shiftsPerDay + i) * skillLevels + skillRequired[careStart[patient] + i];
      cost += perShift[need] + perLoad[need] * workload[careStart[patient] + i];
    }
    return cost;
  });
}

function nursingRates(ward: Ward, plan: Plan): NursingRates {
  const { shifts, skillLevels } = ward;
  const weights = cappedWeights(ward);
  const demand = demandBySkill(ward, plan);
  const capacity = capacityBySkill(ward);
  const bestSkill = bestSkillOnDuty(ward);
  const meanLoad = meanLoadIn(ward);
  /** A shortfall never costs more than this, since a skilled nurse can be overloaded instead. */
  const overload = weights.workload * meanLoad;
  const randomShare = weights.continuity / (weights.continuity + CONTINUITY_PER_SKILL * weights.skill || 1);
  const crowding = Math.min(weights.workload / 2, NEW_NURSES_PER_LOAD * weights.continuity);
  const perShift = new Float64Array(demand.length);
  const perLoad = new Float64Array(demand.length);
  const scarcities = new Float64Array(shifts * (skillLevels - 1));

  for (let shift = 0; shift < shifts; shift++) {
    const all = shift * skillLevels;
    perLoad.fill(crowding * ramp(demand[all] / (capacity[all] || 1), CROWDED), all, all + skillLevels);
    for (let level = 1; level < skillLevels; level++) {
      const skilled = all + level;
      const unskilledShare = 1 - capacity[skilled] / (capacity[all] || 1);
      const load = demand[skilled] + ROOMMATES_LOAD * (demand[all] - demand[skilled]);
      const scarcity = unskilledShare > 0 ? ramp(load / (capacity[skilled] || 1), SCARCE) : 0;
      const byScarcity =
        (1 - randomShare) * Math.min(weights.skill * scarcity, overload * Math.min(1, 3 * scarcity));
      const byChance = randomShare * Math.min(weights.skill * unskilledShare, overload);
      perShift[skilled] =
        perShift[skilled - 1] + (level > bestSkill[shift] ? ward.weights.skill : byChance + byScarcity);
      if (level > bestSkill[shift]) continue;
      scarcities[shift * (skillLevels - 1) + level - 1] =
        VALUE_OF_SKILL * Math.min(overload / (weights.skill || 1), scarcity);
      for (let lower = all; lower < skilled; lower++)
        perLoad[lower] += (ROOMMATES_COST * byScarcity) / meanLoad;
    }
  }
  return { perShift, perLoad, scarcity: scarcities };
}

/** Per `shift * skillLevels + level`, the workload of those who need at least that level. */
function demandBySkill(ward: Ward, plan: Plan): Float64Array {
  const { shifts, shiftsPerDay, skillLevels, careStart, workload, skillRequired } = ward;
  const demand = new Float64Array(shifts * skillLevels);
  plan.day.forEach((day, person) => {
    const end = Math.min(shifts, (day + ward.stay[person]) * shiftsPerDay);
    for (let shift = day * shiftsPerDay, care = careStart[person]; shift < end; shift++, care++) {
      for (let level = 0; level <= skillRequired[care]; level++) {
        demand[shift * skillLevels + level] += workload[care];
      }
    }
  });
  return demand;
}

/** Rises from 0 to 1 as `value` crosses the range. */
function ramp(value: number, [from, to]: readonly [number, number]): number {
  return Math.max(0, Math.min(1, (value - from) / (to - from)));
}
