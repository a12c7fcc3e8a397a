import { listAt, type Ward } from "./ward.ts";

/** Per `shift * skillLevels + level`, the workload that the nurses of at least that level can take on. */
export function capacityBySkill({ shifts, nurses, skillLevels, onDuty, skill, maxLoad }: Ward): Float64Array {
  const capacity = new Float64Array(shifts * skillLevels);
  for (let shift = 0; shift < shifts; shift++) {
    for (const nurse of listAt(onDuty, shift)) {
      for (let level = 0; level <= skill[nurse]; level++) {
        capacity[shift * skillLevels + level] += maxLoad[shift * nurses + nurse];
      }
    }
  }
  return capacity;
}

/** Per shift. */
export function bestSkillOnDuty({ shifts, onDuty, skill }: Ward): number[] {
  return Array.from({ length: shifts }, (_, shift) =>
    listAt(onDuty, shift).reduce((best, nurse) => Math.max(best, skill[nurse]), 0),
  );
}

/**
 * Returns a function for the skill and continuity cost of a person who is admitted on a day, and has the
 * best nurse on duty in every shift, yet meets no more nurses than `teamSize` says these shifts take.
 */
export function leastCareCost(
  ward: Ward,
  teamSize: (ward: Ward, shifts: readonly number[]) => number,
): (person: number, day: number) => number {
  const { days, shiftsPerDay, weights } = ward;
  const bestSkill = bestSkillOnDuty(ward);
  const teamSizes = new Map<number, number>();

  return (person, day) => {
    const end = Math.min(days, day + ward.stay[person]);
    const first = day * shiftsPerDay;
    const length = (end - day) * shiftsPerDay;
    let shortfall = 0;
    for (let i = 0; i < length; i++) {
      shortfall += Math.max(0, ward.skillRequired[ward.careStart[person] + i] - bestSkill[first + i]);
    }
    const span = day * (days + 1) + end;
    const size =
      teamSizes.get(span) ??
      teamSize(
        ward,
        Array.from({ length }, (_, i) => first + i),
      );
    teamSizes.set(span, size);
    return weights.skill * shortfall + weights.continuity * size;
  };
}

/** The workload of one person in one shift. Never 0. */
export function meanLoadIn({ workload }: Ward): number {
  let sum = 0;
  for (let care = 0; care < workload.length; care++) sum += workload[care];
  return sum / workload.length || 1;
}
