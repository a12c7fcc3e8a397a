import { groupBy, sum } from "@ihtc/basics";
import type { Instance, Patient } from "@ihtc/model";
import type { Duty, RoomDay, Schedule, Surgery } from "../schedule.ts";

/** What the other patients leave for one who would be admitted on a given day. */
export interface Vacancy {
  readonly instance: Instance;
  readonly patient: Patient;
  readonly day: number;
  /** The other surgeries of that day. */
  readonly surgeries: readonly Surgery[];
  /** A room on the days of the stay. */
  readonly daysIn: (room: number) => readonly RoomDay[];
  /** By shift of the stay, then by nurse. */
  readonly onDuty: readonly ReadonlyMap<number, Duty>[];
}

/** Returns a function for the vacancy of any patient who is not in the schedule. */
export function vacanciesIn(others: Schedule): (patient: Patient, day: number) => Vacancy {
  const { instance, roomDays } = others;
  const shifts = instance.shiftTypes.length;
  const onDuty = Array.from({ length: instance.days * shifts }, () => new Map<number, Duty>());
  for (const duty of others.duties) onDuty[duty.day * shifts + duty.shift].set(duty.nurse, duty);
  const surgeries = groupBy(others.surgeries, ({ day }) => day);
  return (patient, day) => {
    const endDay = day + patient.lengthOfStay;
    return {
      instance,
      patient,
      day,
      surgeries: surgeries.get(day) ?? [],
      daysIn: (room) => roomDays[room].slice(day, endDay),
      onDuty: onDuty.slice(day * shifts, endDay * shifts),
    };
  };
}

export function theaterMinutesLeft({ instance, day, surgeries }: Vacancy, theater: number): number {
  const own = surgeries.filter((surgery) => surgery.theater === theater);
  return instance.theaters[theater].availableMinutes[day] - minutesOf(own);
}

export function minutesOf(surgeries: readonly Surgery[]): number {
  return sum(surgeries.map(({ patient }) => patient.surgeryMinutes));
}

/** The shifts of the stay in which a room is empty and has no nurse, so that the patient would need one. */
export function unstaffedShifts({ daysIn }: Vacancy, room: number): number[] {
  const unstaffed: number[] = [];
  for (const [dayOfStay, { stays, shifts }] of daysIn(room).entries()) {
    for (const { shift, listings } of shifts)
      if (stays.length === 0 && listings.length === 0) unstaffed.push(dayOfStay * shifts.length + shift);
  }
  return unstaffed;
}

export function dayAndShift({ instance, day }: Vacancy, shiftOfStay: number): { day: number; shift: number } {
  const shifts = instance.shiftTypes.length;
  return { day: day + Math.floor(shiftOfStay / shifts), shift: shiftOfStay % shifts };
}
