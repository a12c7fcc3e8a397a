// What a patient adds to the cost. The constraints score the part of the schedule that changes, before and after.

import type { Admission, Instance, SoftConstraintName } from "@ihtc/model";
import { bySoftConstraint, softConstraints } from "../constraints.ts";
import { type Duty, type SchedulePart, stayOf } from "../schedule.ts";
import type { Vacancy } from "./vacancy.ts";

/** Weighted. */
export type Costs = Readonly<Record<SoftConstraintName, number>>;

/** Nurses for a room's unstaffed shifts, by shift of the stay. */
export type AddedNurses = ReadonlyMap<number, number>;

/** The room makes no difference to the choice of a theater, or of a nurse for an empty room. */
const ANY_ROOM = 0;

/** Of the whole admission, on top of the schedule without the patient. */
export function admissionCosts(vacancy: Vacancy, admission: Admission, added: AddedNurses): Costs {
  const { instance, patient, day, surgeries, onDuty } = vacancy;
  const shiftsPerDay = instance.shiftTypes.length;
  const roomDayList = vacancy.daysIn(admission.room);
  const [duties, dutiesAfter]: Duty[][] = [[], []];
  const staffed = roomDayList.map((roomDay, dayOfStay) => ({
    ...roomDay,
    shifts: roomDay.shifts.map(({ shift, listings: listed }) => {
      const shiftOfStay = dayOfStay * shiftsPerDay + shift;
      const addedNurse = added.get(shiftOfStay);
      const listings = addedNurse === undefined ? listed : [addedNurse];
      for (const nurse of new Set(listings)) {
        const duty = onDuty[shiftOfStay].get(nurse);
        if (!duty) continue;
        const times = listings.filter((other) => other === nurse).length;
        duties.push(duty);
        dutiesAfter.push({ ...duty, load: duty.load + times * patient.workload[shiftOfStay] });
      }
      return { shift, listings };
    }),
  }));
  const stay = stayOf(patient, "patient", admission.room, day, staffed);
  const before = partOf(instance, { notAdmitted: [patient], surgeries, roomDayList, duties });
  const after = partOf(instance, {
    surgeries: [...surgeries, { ...admission, patient }],
    stays: [stay],
    roomDayList: staffed.map((roomDay) => ({ ...roomDay, stays: [...roomDay.stays, stay] })),
    duties: dutiesAfter,
  });
  return bySoftConstraint((constraint) => costIn(after, constraint) - costIn(before, constraint));
}

/** The cost of the day's surgeries with this one. It serves to compare theaters. */
export function surgeryCost({ instance, patient, day, surgeries }: Vacancy, theater: number): number {
  return totalCost(
    partOf(instance, { surgeries: [...surgeries, { patient, day, theater, room: ANY_ROOM }] }),
  );
}

/** Of giving a nurse one shift of the stay, in a room that is otherwise empty. Continuity of care is left out. */
export function shiftCost({ instance, patient, day, daysIn }: Vacancy, duty: Duty): number {
  const dayOfStay = duty.day - day;
  const load = duty.load + patient.workload[dayOfStay * instance.shiftTypes.length + duty.shift];
  const roomDay = {
    ...daysIn(ANY_ROOM)[dayOfStay],
    stays: [stayOf(patient, "patient", ANY_ROOM, day, [])],
    shifts: [{ shift: duty.shift, listings: [duty.nurse] }],
  };
  const after = partOf(instance, { roomDayList: [roomDay], duties: [{ ...duty, load }] });
  return totalCost(after) - totalCost(partOf(instance, { duties: [duty] }));
}

function partOf(
  instance: Instance,
  { surgeries = [], notAdmitted = [], stays = [], roomDayList = [], duties = [] }: Partial<SchedulePart>,
): SchedulePart {
  return { instance, surgeries, notAdmitted, stays, roomDayList, duties };
}

function totalCost(part: SchedulePart): number {
  return softConstraints.reduce((total, constraint) => total + costIn(part, constraint), 0);
}

function costIn(part: SchedulePart, { check, weight }: (typeof softConstraints)[number]): number {
  let count = 0;
  for (const { amount } of check(part)) count += amount;
  return part.instance.weights[weight] * count;
}
