import type { Groups } from "../state/groups.ts";
import type { Random } from "../state/random.ts";
import type { Timetable } from "../state/timetable.ts";

/**
 * Draws patients, with better odds for those who could repair a violation.
 * Every patient has one entry. Those caught in a violation share `focus` times as many among them.
 */
export function createPatientSampler(
  { ward, beds, surgeries, objective }: Timetable,
  random: Random,
  focus: number,
) {
  const { days, patients } = ward;
  const { excess, first } = objective;
  const entries = Int32Array.from({ length: Math.ceil(patients * (1 + focus)) }, (_, entry) => entry);
  let size = patients;

  function add(person: number): void {
    if (person < patients && size < entries.length) entries[size++] = person;
  }

  function addAll(groups: Groups, group: number): void {
    for (let slot = groups.start[group]; slot < groups.end[group]; slot++) add(groups.members[slot]);
  }

  return {
    draw: (): number => entries[random.below(size)],
    /** Looks again at who is caught in one. */
    refresh(): void {
      size = patients;
      for (let patient = 0; patient < patients; patient++) {
        if (excess[first.mandatory + patient] > 0) add(patient);
      }
      for (let surgeonDay = 0; surgeonDay < first.surgeonTotal - first.surgeonDay; surgeonDay++) {
        // Each surgeon has one list more than there are days: the waiting list.
        if (excess[first.surgeonDay + surgeonDay] > 0)
          addAll(surgeries.lists, surgeonDay + Math.floor(surgeonDay / days));
      }
      for (let roomDay = 0; roomDay < first.poolDay; roomDay++) {
        if (excess[roomDay] > 0) addAll(beds.roommates, roomDay);
      }
      for (let entry = patients; entry < size && size < entries.length; entry++) add(entries[entry]);
    },
  };
}
