import { capacityBySkill, leastCareCost, listAt, perAdmission, type Ward, works } from "@ihtc/ward";
import { deficit } from "./branchless.ts";
import type { Objective } from "./objective.ts";
import type { Stays } from "./stays.ts";
import { cappedWeights } from "./weights.ts";

/** Rooms cannot be split among nurses, so overload sets in at this share of a shift's capacity. */
const EASY_LOAD = 0.96;
const OVERLOAD_PER_LOAD = 0.6;

/** The nursing cost in the stages that have no nurses yet: the forecast, and the overload of whole shifts. */
export function createNursingEstimate(ward: Ward, stays: Stays, objective: Objective, isUsed: boolean) {
  const { days, shiftsPerDay, patients, careStart, workload } = ward;
  const { totals } = objective;
  const weights = cappedWeights(ward);
  /** Per admission, about the least that skill and continuity can cost. */
  const least = perAdmission(ward, leastCareCost({ ...ward, weights }, fewNursesFor));
  /** Per admission, the forecast. It is set while nobody is in care. */
  const likely = new Int32Array(least.length);
  const loadWeight = isUsed ? OVERLOAD_PER_LOAD * weights.workload : 0;
  const capacity = capacityBySkill(ward);
  /** Per shift, the workload that the nurses can still take on easily. */
  const spare = Int32Array.from({ length: ward.shifts }, (_, shift) =>
    Math.min(2 ** 30, Math.round(EASY_LOAD * capacity[shift * ward.skillLevels])),
  );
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
    /** Starts (`sign` 1) or ends (−1) the care of a person. */
    care(person: number, day: number, sign: number): void {
      totals.cost += addLoad(person, day, sign);
      if (person < patients) totals.cost += sign * likely[person * (days + 1) + day];
    },
    /** Counts a stay's workload in (`sign` 1) or out (−1), and returns what that adds. The opposite must follow. */
    suppose: addLoad,
    /** What the workload of this stay adds to the ward's. */
    saving(person: number, day: number): number {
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

/** About how few nurses can cover these shifts: each gap goes to the one who can take most others too. */
function fewNursesFor(ward: Ward, shifts: readonly number[]): number {
  let uncovered = shifts;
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
