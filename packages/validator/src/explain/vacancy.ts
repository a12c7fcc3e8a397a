import { groupBy } from "@ihtc/basics";
import type { Instance, Patient } from "@ihtc/model";
import { workloads } from "../constraints/nursing.ts";
import type { RoomDay, Schedule, Surgery } from "../schedule.ts";

/** What the other patients leave for one who would be admitted on a given day. */
export interface Vacancy {
  readonly instance: Instance;
  readonly patient: Patient;
  readonly day: number;
  /** The other surgeries of that day. */
  readonly surgeries: readonly Surgery[];
  /** By room, the days of the stay. */
  readonly rooms: readonly (readonly RoomDay[])[];
  /** By shift of the stay: the nurses on the roster, each with the workload that they could still take. */
  readonly onDuty: readonly ReadonlyMap<number, number>[];
}

/** One for each day. `others` is the schedule without the patient. */
export function vacanciesFor(patient: Patient, others: Schedule): Vacancy[] {
  const { instance, roomDays } = others;
  const shifts = instance.shiftTypes.length;
  const loadOf = workloads(others);
  const onDuty = Array.from({ length: instance.days * shifts }, () => new Map<number, number>());
  for (const [nurse, { roster }] of instance.nurses.entries()) {
    for (const { day, shift, maxLoad } of roster)
      onDuty[day * shifts + shift].set(nurse, Math.max(0, maxLoad - loadOf(nurse, day, shift)));
  }
  const surgeries = groupBy(others.surgeries, ({ day }) => day);
  return Array.from({ length: instance.days }, (_, day) => {
    const endDay = day + patient.lengthOfStay;
    return {
      instance,
      patient,
      day,
      surgeries: surgeries.get(day) ?? [],
      rooms: roomDays.map((days) => days.slice(day, endDay)),
      onDuty: onDuty.slice(day * shifts, endDay * shifts),
    };
  });
}

export function surgeonMinutesLeft({ instance, patient, day, surgeries }: Vacancy): number {
  const own = surgeries.filter((surgery) => surgery.patient.surgeon === patient.surgeon);
  return instance.surgeons[patient.surgeon].maxMinutes[day] - minutesOf(own);
}

export function theaterMinutesLeft({ instance, day, surgeries }: Vacancy, theater: number): number {
  const own = surgeries.filter((surgery) => surgery.theater === theater);
  return instance.theaters[theater].availableMinutes[day] - minutesOf(own);
}

function minutesOf(surgeries: readonly Surgery[]): number {
  return surgeries.reduce((total, { patient }) => total + patient.surgeryMinutes, 0);
}

/** The shifts of the stay in which a room is empty and has no nurse, so that the patient would need one. */
export function unstaffedShifts({ rooms }: Vacancy, room: number): number[] {
  return rooms[room].flatMap(({ stays, shifts }, dayOfStay) =>
    stays.length > 0
      ? []
      : shifts.flatMap(({ shift, listings }) =>
          listings.length > 0 ? [] : dayOfStay * shifts.length + shift,
        ),
  );
}

export function dayAndShift({ instance, day }: Vacancy, shiftOfStay: number): { day: number; shift: number } {
  const shifts = instance.shiftTypes.length;
  return { day: day + Math.floor(shiftOfStay / shifts), shift: shiftOfStay % shifts };
}
