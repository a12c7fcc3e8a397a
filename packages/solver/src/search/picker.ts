import { type Groups, sizeOf } from "../state/groups.ts";
import type { Random } from "../state/random.ts";
import type { Timetable } from "../state/timetable.ts";

/** What a pick gives when there is nothing to choose from. */
export const NONE = -1;

/** The random choices that moves are made of. */
export interface Picker {
  patient(): number;
  /** An admitted patient, or `NONE` after a few misses. */
  admitted(): number;
  /** A possible day other than the patient's own, most often a near one. It may be `out`. */
  otherDay(patient: number): number;
  /** Someone in a room on a day. */
  roommate(room: number, day: number): number;
  /** A patient on the list that this patient's surgeon has for a day, which may be `out`. */
  colleague(patient: number, day: number): number;
  nurseOnDuty(shift: number): number;
  /** Looks again at who is caught in a violation. Those patients are picked more often. */
  refresh(): void;
}

export function createPicker(
  { ward, stays, beds, surgeries, ledger }: Timetable,
  random: Random,
  focus: number,
): Picker {
  const { days, out, patients } = ward;
  const { start: firstChoice, items: dayChoices } = ward.dayChoices;
  const { start: teamStart, items: teams } = ward.onDuty;
  /** Per admission, the day's position among the patient's choices. */
  const rank = new Int32Array(patients * (days + 1));
  for (let patient = 0; patient < patients; patient++) {
    for (let slot = firstChoice[patient]; slot < firstChoice[patient + 1]; slot++) {
      rank[patient * (days + 1) + dayChoices[slot]] = slot - firstChoice[patient];
    }
    rank[patient * (days + 1) + out] = firstChoice[patient + 1] - firstChoice[patient];
  }

  /** Every patient once, and then those caught in a violation, several times over. */
  const lots = Int32Array.from({ length: Math.ceil(patients * (1 + focus)) }, (_, lot) => lot % patients);
  const drum = { size: patients };

  function addLots(groups: Groups, group: number): void {
    for (let slot = groups.start[group]; slot < groups.end[group]; slot++) addLot(groups.members[slot]);
  }

  function addLot(person: number): void {
    if (person < patients && drum.size < lots.length) lots[drum.size++] = person;
  }

  function refresh(): void {
    const { excess, first } = ledger;
    drum.size = patients;
    for (let patient = 0; patient < patients; patient++)
      if (excess[first.mandatory + patient] > 0) addLot(patient);
    for (let limit = first.surgeonDay; limit < first.surgeonTotal; limit++) {
      const surgeonDay = limit - first.surgeonDay;
      if (excess[limit] > 0) addLots(surgeries.lists, surgeonDay + Math.floor(surgeonDay / days));
    }
    for (let roomDay = 0; roomDay < first.surgeonDay; roomDay++)
      if (excess[roomDay] > 0) addLots(beds.roommates, roomDay);
    if (drum.size === patients) return;
    for (let lot = patients; drum.size < lots.length; lot++) addLot(lots[lot]);
  }

  function memberOf(groups: Groups, group: number): number {
    const size = sizeOf(groups, group);
    return size === 0 ? NONE : groups.members[groups.start[group] + random.below(size)];
  }

  return {
    refresh,
    patient: () => lots[random.below(drum.size)],
    admitted() {
      for (let tries = 0; tries < 4; tries++) {
        const patient = lots[random.below(drum.size)];
        if (stays.day[patient] !== out) return patient;
      }
      return NONE;
    },
    otherDay(patient) {
      const choices = firstChoice[patient + 1] - firstChoice[patient];
      if (choices === 0) return NONE;
      const own = rank[patient * (days + 1) + stays.day[patient]];
      const isNear = own < choices && random.bits() < 0;
      const low = isNear ? Math.max(0, own - 2) : 0;
      const high = isNear ? Math.min(choices, own + 2) : choices;
      let pick = low + random.below(high - low);
      pick += +(pick >= own);
      return pick === choices ? out : dayChoices[firstChoice[patient] + pick];
    },
    roommate: (room, day) => memberOf(beds.roommates, room * days + day),
    colleague: (patient, day) => memberOf(surgeries.lists, ward.surgeon[patient] * (days + 1) + day),
    nurseOnDuty: (shift) => teams[teamStart[shift] + random.below(teamStart[shift + 1] - teamStart[shift])],
  };
}
