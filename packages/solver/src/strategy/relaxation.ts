import { bedsIn, listAt, needsBed, perAdmission, type Ward } from "@ihtc/ward";
import { geometric } from "../search/epoch.ts";
import { type Guidance, LIKELY_DAYS } from "../state/scoring.ts";
import { admissionWorth } from "../state/weights.ts";

const ROUNDS = 60;
/** In units of `admissionWorth`: the temperature at which the patients choose, first and last. */
const TEMPERATURE = [0.3, 0.03] as const;
/** A day that costs so many temperatures more than the best is not chosen at all. */
const HOPELESS = 7;
const COST_OF_MISSING_A_MANDATORY = 5;
/** Of all beds, what the relaxation may fill; and the share from which a day counts as full. */
const USABLE_BEDS = 0.99;
const FULL = 0.9;
/** A theater's cost is spread over a session of this length. */
const SESSION_MINUTES = 600;
/** Days are proposed by their cost with this share of the shadow cost. One that costs this much more gets half the odds. */
const PROPOSALS = { shadowShare: 0.8, halfOdds: 0.1 };

interface Relaxation extends Guidance {
  /** The share of the days that are full. */
  readonly fullShare: number;
  /** What a bed is worth for a day, in the mean. */
  readonly bedValue: number;
}

/** Per day, what a bed is worth; per `surgeon * days + day`, what a minute is worth. */
interface Values {
  readonly beds: Float64Array;
  readonly minutes: Float64Array;
}

/**
 * Solves a relaxed ward, without rooms, in which a patient may be spread over several days. Each patient chooses
 * alone, and pays for the beds and minutes. Their values rise and fall until demand meets supply.
 */
export function relax(ward: Ward, nursing: Int32Array): Relaxation {
  const { days, patients, stay, minutes, weights, instance } = ward;
  const worth = admissionWorth(ward);
  const costs = perAdmission(ward, (patient, day) => {
    const delay = weights.delay * (day - instance.patients[patient].releaseDay);
    return (
      delay + nursing[patient * (days + 1) + day] + (weights.openTheater * minutes[patient]) / SESSION_MINUTES
    );
  });
  instance.patients.forEach(({ mandatory }, patient) => {
    costs[patient * (days + 1) + days] = mandatory
      ? COST_OF_MISSING_A_MANDATORY * worth
      : weights.unscheduled;
  });
  const allBeds = bedsIn(ward);
  const beds = USABLE_BEDS * allBeds;
  const time = instance.surgeons.flatMap(({ maxMinutes }) => maxMinutes.slice(0, days));
  const values: Values = { beds: new Float64Array(days), minutes: new Float64Array(time.length) };
  // A patient pays for a whole stay and a whole surgery, so each value takes a step that much smaller.
  const bedStep = (2 * ward.persons) / stay.reduce((sum, each) => sum + each, 1);
  const minuteStep = (0.7 * patients) / minutes.reduce((sum, each) => sum + each, 1);

  let fullDays = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const temperature = worth * geometric(TEMPERATURE, Math.min(1, (1.3 * round) / ROUNDS));
    const used = demandAt(ward, costs, values, temperature);
    const adjust = (value: number, step: number, ratio: number): number =>
      Math.max(0, value + temperature * step * Math.log(ratio));
    values.beds.set(
      values.beds.map((value, day) => adjust(value, bedStep, (used.beds[day] + 0.5) / (beds + 0.5))),
    );
    values.minutes.set(
      values.minutes.map((value, list) =>
        adjust(value, minuteStep, (used.minutes[list] + 10) / (time[list] + 10)),
      ),
    );
    fullDays = used.beds.filter((filled) => filled >= FULL * allBeds).length;
  }
  const shadowCosts = perAdmission(ward, shadowCostBy(ward, values));
  return {
    ownCosts: costs,
    shadowCosts,
    likelyDays: likelyDays(ward, costs, shadowCosts),
    fullShare: fullDays / days,
    bedValue: values.beds.reduce((sum, value) => sum + value, 0) / days,
  };
}

function shadowCostBy(
  { days, stay, surgeon, minutes }: Ward,
  values: Values,
): (patient: number, day: number) => number {
  const bedUpTo = new Float64Array(days + 1);
  for (let day = 0; day < days; day++) bedUpTo[day + 1] = bedUpTo[day] + values.beds[day];
  return (patient, day) =>
    bedUpTo[Math.min(days, day + stay[patient])] -
    bedUpTo[day] +
    values.minutes[surgeon[patient] * days + day] * minutes[patient];
}

/** The beds and minutes that are used when each patient prefers cheap days, as annealing does at this temperature. */
function demandAt(ward: Ward, costs: Int32Array, values: Values, temperature: number): Values {
  const { days, stay, surgeon, minutes } = ward;
  const { start, items: choices } = ward.dayChoices;
  const shadowCost = shadowCostBy(ward, values);
  const used = { beds: new Float64Array(days), minutes: new Float64Array(values.minutes.length) };
  const odds = new Float64Array(days);

  function takeBed(person: number, first: number, share: number): void {
    used.beds[first] += share;
    if (first + stay[person] < days) used.beds[first + stay[person]] -= share;
  }

  for (let patient = 0; patient < ward.patients; patient++) {
    const waiting = costs[patient * (days + 1) + days];
    const count = start[patient + 1] - start[patient];
    let least = waiting;
    for (let i = 0; i < count; i++) {
      const day = choices[start[patient] + i];
      odds[i] = costs[patient * (days + 1) + day] + shadowCost(patient, day);
      least = Math.min(least, odds[i]);
    }
    let total = Math.exp((least - waiting) / temperature);
    for (let i = 0; i < count; i++) {
      const excess = (odds[i] - least) / temperature;
      odds[i] = excess < HOPELESS ? Math.exp(-excess) : 0;
      total += odds[i];
    }
    for (let i = 0; i < count; i++) {
      if (odds[i] === 0) continue;
      const day = choices[start[patient] + i];
      takeBed(patient, day, odds[i] / total);
      used.minutes[surgeon[patient] * days + day] += (minutes[patient] * odds[i]) / total;
    }
  }
  for (let occupant = ward.patients; occupant < ward.persons; occupant++) takeBed(occupant, 0, 1);
  // So far `used.beds` holds the change from one day to the next.
  for (let day = 1; day < days; day++) used.beds[day] += used.beds[day - 1];
  return used;
}

function likelyDays(ward: Ward, costs: Int32Array, shadowCosts: Int32Array): Int32Array {
  const halfOdds = PROPOSALS.halfOdds * admissionWorth(ward);
  const table = new Int32Array(ward.patients * LIKELY_DAYS);
  for (let patient = 0; patient < ward.patients; patient++) {
    const row = patient * (ward.days + 1);
    const choices = [...listAt(ward.dayChoices, patient), ...(needsBed(ward, patient) ? [] : [ward.out])];
    const own = choices.map((day) => costs[row + day] + PROPOSALS.shadowShare * shadowCosts[row + day]);
    const least = Math.min(...own);
    const odds = own.map((cost) => (cost - least) / halfOdds).map((excess) => 1 / (1 + excess * excess));
    const total = odds.reduce((sum, each) => sum + each, 0);
    for (let slot = 0, choice = 0, reached = odds[0]; slot < LIKELY_DAYS; slot++) {
      while (reached < (total * (slot + 0.5)) / LIKELY_DAYS) reached += odds[++choice];
      table[patient * LIKELY_DAYS + slot] = choices[choice];
    }
  }
  return table;
}
