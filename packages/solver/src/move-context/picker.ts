import { OFF_DUTY } from "@ihtc/ward";
import { type Groups, sizeOf } from "../state/groups.ts";
import type { Random } from "../state/random.ts";
import { LIKELY_DAYS } from "../state/scoring.ts";
import type { Timetable } from "../state/timetable.ts";
import { createPatientSampler } from "./patient-sampler.ts";

/** What a pick gives when there is nothing to choose from. */
export const NONE = -1;

/** Of eight picks of a nurse for a shift, how many look for a familiar one. */
const FAMILIAR_PICKS = 5;
/** Of eight picks of a day, how many follow the guidance, if there is any. */
const GUIDED_PICKS = 6;

/** The random choices that moves are made of. */
export type Picker = ReturnType<typeof createPicker>;

export function createPicker(timetable: Timetable, random: Random, focus: number) {
  const { ward, scoring, stays, beds, surgeries } = timetable;
  const { days, shifts, shiftsPerDay, out, patients, nurses, isPossibleDay, maxLoad } = ward;
  const { nurseOf } = timetable.nursing;
  const { start: firstChoice, items: dayChoices } = ward.dayChoices;
  const { start: firstOnDuty, items: onDuty } = ward.onDuty;
  /** Per admission, the day's position among the patient's choices. */
  const rank = new Int32Array(patients * (days + 1));
  for (let patient = 0; patient < patients; patient++) {
    for (let slot = firstChoice[patient]; slot < firstChoice[patient + 1]; slot++) {
      rank[patient * (days + 1) + dayChoices[slot]] = slot - firstChoice[patient];
    }
    rank[patient * (days + 1) + out] = firstChoice[patient + 1] - firstChoice[patient];
  }

  const sampler = createPatientSampler(timetable, random, focus);

  function nurseOnDuty(shift: number): number {
    return onDuty[firstOnDuty[shift] + random.below(firstOnDuty[shift + 1] - firstOnDuty[shift])];
  }

  function memberOf(groups: Groups, group: number): number {
    const size = sizeOf(groups, group);
    return size === 0 ? NONE : groups.members[groups.start[group] + random.below(size)];
  }

  return {
    /** Looks again at who is caught in a violation. Those patients are picked more often. */
    refresh: sampler.refresh,
    patient: sampler.draw,
    /** An admitted patient, or `NONE` after a few misses. */
    admitted(): number {
      for (let tries = 0; tries < 4; tries++) {
        const patient = sampler.draw();
        if (stays.day[patient] !== out) return patient;
      }
      return NONE;
    },
    /** A possible day other than the patient's own, most often a likely or a near one. It may be `out`. */
    otherDay(patient: number): number {
      const { guidance } = scoring;
      if (guidance !== null && random.below(8) < GUIDED_PICKS) {
        for (let tries = 0; tries < 2; tries++) {
          const day = guidance.likelyDays[patient * LIKELY_DAYS + random.below(LIKELY_DAYS)];
          if (day !== stays.day[patient]) return day;
        }
      }
      const choices = firstChoice[patient + 1] - firstChoice[patient];
      const last = choices - 1 + isPossibleDay[patient * (days + 1) + out];
      if (last === 0) return NONE;
      const own = rank[patient * (days + 1) + stays.day[patient]];
      const isNear = own < choices && random.bits() < 0;
      const low = isNear ? Math.max(0, own - 2) : 0;
      const high = isNear ? Math.min(last, own + 2) : last;
      let pick = low + random.below(high - low);
      pick += +(pick >= own);
      return pick === choices ? out : dayChoices[firstChoice[patient] + pick];
    },
    /** Someone in a room on a day. */
    roommate: (room: number, day: number): number => memberOf(beds.roommates, room * days + day),
    /** A patient on the list that this patient's surgeon has for a day, which may be `out`. */
    colleague: (patient: number, day: number): number =>
      memberOf(surgeries.lists, ward.surgeon[patient] * (days + 1) + day),
    /** The same, but more often than not one whose surgery takes `minutes`, if there is any. */
    colleagueTaking(patient: number, day: number, minutes: number): number {
      const { start, end, members } = surgeries.lists;
      const list = ward.surgeon[patient] * (days + 1) + day;
      const size = end[list] - start[list];
      if (size === 0) return NONE;
      let slot = start[list] + random.below(size);
      if (random.below(5) === 0) return members[slot];
      for (let tries = Math.min(size, 8); tries > 1 && ward.minutes[members[slot]] !== minutes; tries--) {
        if (++slot === end[list]) slot = start[list];
      }
      return members[slot];
    },
    /** A patient or occupant with a bed, each with odds that grow with the stay; or `NONE`. */
    inpatient: (): number => memberOf(beds.roommates, random.below(ward.rooms) * days + random.below(days)),
    /** A shift of a person's stay. */
    shiftOf: (person: number): number =>
      stays.firstShift(person) + random.below(stays.endShift(person) - stays.firstShift(person)),
    nurseOnDuty,
    /** A nurse on duty, often one who has the room at that time a day or two away. */
    nurseForShift(room: number, shift: number): number {
      if (random.below(8) >= FAMILIAR_PICKS) return nurseOnDuty(shift);
      const step = random.below(4) - 2;
      const near = shift + (step + +(step >= 0)) * shiftsPerDay;
      if (near < 0 || near >= shifts) return nurseOnDuty(shift);
      const nurse = nurseOf[room * shifts + near];
      const isNew = nurse !== nurseOf[room * shifts + shift];
      return isNew && maxLoad[shift * nurses + nurse] !== OFF_DUTY ? nurse : nurseOnDuty(shift);
    },
  };
}
