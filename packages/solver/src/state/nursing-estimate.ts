import { deficit } from "./branchless.ts";
import type { Ledger } from "./ledger.ts";
import type { Stays } from "./stays.ts";
import { listAt, type Ward, works } from "./ward.ts";

/** A smooth forecast of the nursing cost, for the stage in which rooms have no nurses yet. */
export interface NursingEstimate {
  /** Per admission, the likely cost of skill and continuity. */
  readonly likely: Int32Array;
  /** Per admission, about the least that they can cost. */
  readonly least: Int32Array;
  /** Starts (`sign` 1) or ends (−1) the care of a person. */
  care(person: number, day: number, sign: number): void;
  /** What the workload of this stay adds to the ward's. */
  relief(person: number, day: number): number;
  /** Counts a stay's workload in (`sign` 1) or out (−1), and returns what that adds. The opposite must follow. */
  pencil(person: number, day: number, sign: number): number;
}

/** With three shifts a day, a stay meets about this many nurses, and this many more for each of its days. */
const NURSES_PER_STAY = 2.4;
const NURSES_PER_DAY = 0.75;
/** As against the best nurse on duty. */
const CHANCE_OF_AVERAGE_NURSE = 0.4;
/** Rooms cannot be split among nurses, so overload sets in at this share of a shift's capacity. */
const EASY_LOAD = 0.85;
const OVERLOAD_PER_LOAD = 0.7;
/** Keeps the tables within 32 bits. */
const HIGHEST = 2 ** 30;

export function createNursingEstimate(
  ward: Ward,
  stays: Stays,
  ledger: Ledger,
  isUsed: boolean,
): NursingEstimate {
  const { days, shiftsPerDay, nurses, patients, careStart, workload } = ward;
  const { totals } = ledger;
  const { likely, least } = tabulate(ward, stays);
  if (!isUsed) likely.fill(0);
  const loadWeight = isUsed ? OVERLOAD_PER_LOAD * ward.weights.workload : 0;
  /** Per shift, the workload that the team can still take on with ease. */
  const spare = Int32Array.from({ length: ward.shifts }, (_, shift) => {
    let capacity = 0;
    for (const nurse of listAt(ward.onDuty, shift)) capacity += ward.maxLoad[shift * nurses + nurse];
    return Math.min(2 ** 30, Math.round(EASY_LOAD * capacity));
  });
  let overloads = 0;

  function addLoad(person: number, day: number, sign: number): number {
    const toCare = careStart[person] - day * shiftsPerDay;
    const lastShift = stays.end(person, day) * shiftsPerDay;
    let added = 0;
    for (let shift = day * shiftsPerDay; shift < lastShift; shift++) {
      const before = spare[shift];
      const after = before - Math.imul(sign, workload[toCare + shift]);
      spare[shift] = after;
      added += deficit(after) - deficit(before);
    }
    const change = Math.floor(loadWeight * (overloads + added)) - Math.floor(loadWeight * overloads);
    overloads += added;
    return change;
  }

  return {
    likely,
    least,
    care(person, day, sign) {
      totals.cost += addLoad(person, day, sign);
      if (person < patients) totals.cost += sign * likely[person * (days + 1) + day];
    },
    pencil: addLoad,
    relief(person, day) {
      const toCare = careStart[person] - day * shiftsPerDay;
      const lastShift = stays.end(person, day) * shiftsPerDay;
      let added = 0;
      for (let shift = day * shiftsPerDay; shift < lastShift; shift++) {
        added += deficit(spare[shift]) - deficit(spare[shift] + workload[toCare + shift]);
      }
      return Math.floor(loadWeight * added);
    },
  };
}

function tabulate(ward: Ward, stays: Stays): Pick<NursingEstimate, "likely" | "least"> {
  const { days, shiftsPerDay, skillLevels, weights } = ward;
  const { best, average } = shortfallTables(ward);
  const covers = new Map<number, number>();
  const likely = new Int32Array(ward.patients * (days + 1));
  const least = new Int32Array(likely.length);
  for (let patient = 0; patient < ward.patients; patient++) {
    for (const day of listAt(ward.dayChoices, patient)) {
      const end = stays.end(patient, day);
      let certain = 0;
      let further = 0;
      for (let shift = day * shiftsPerDay; shift < end * shiftsPerDay; shift++) {
        const required = ward.skillRequired[ward.careStart[patient] + shift - day * shiftsPerDay];
        certain += best[shift * skillLevels + required];
        further += average[shift * skillLevels + required] - best[shift * skillLevels + required];
      }
      const span = day * (days + 1) + end;
      const cover = covers.get(span) ?? smallestTeam(ward, day * shiftsPerDay, end * shiftsPerDay);
      covers.set(span, cover);
      const nursesMet = (shiftsPerDay / 3) * (NURSES_PER_STAY + NURSES_PER_DAY * (end - day));
      const skill = certain + CHANCE_OF_AVERAGE_NURSE * further;
      likely[patient * (days + 1) + day] = Math.min(
        HIGHEST,
        Math.round(weights.continuity * nursesMet + weights.skill * skill),
      );
      least[patient * (days + 1) + day] = Math.min(
        HIGHEST,
        weights.continuity * cover + weights.skill * certain,
      );
    }
  }
  return { likely, least };
}

/** Per `shift * skillLevels + required`, the shortfall under the best nurse on duty and an average one. */
function shortfallTables(ward: Ward): { best: Int32Array; average: Float64Array } {
  const best = new Int32Array(ward.shifts * ward.skillLevels);
  const average = new Float64Array(best.length);
  for (let index = 0; index < best.length; index++) {
    const team = listAt(ward.onDuty, Math.floor(index / ward.skillLevels));
    const shortfalls = team.map((nurse) => Math.max(0, (index % ward.skillLevels) - ward.skill[nurse]));
    best[index] = shortfalls.reduce((a, b) => Math.min(a, b));
    average[index] = shortfalls.reduce((a, b) => a + b) / team.length;
  }
  return { best, average };
}

/** How few nurses can cover these shifts: each gap goes to the one on duty who can take most others too. */
function smallestTeam(ward: Ward, firstShift: number, endShift: number): number {
  let uncovered = Array.from({ length: endShift - firstShift }, (_, i) => firstShift + i);
  let size = 0;
  for (; uncovered.length > 0; size++) {
    const gaps = uncovered;
    for (const nurse of listAt(ward.onDuty, gaps[0])) {
      const left = gaps.filter((shift) => !works(ward, nurse, shift));
      if (left.length < uncovered.length) uncovered = left;
    }
  }
  return size;
}
