import type { SchedulePart } from "../schedule.ts";
import type { Breach } from "./breach.ts";

/** H5: every mandatory patient is admitted. */
export function* mandatoryUnscheduledPatients({ notAdmitted }: SchedulePart): Iterable<Breach> {
  for (const { id, mandatory } of notAdmitted) {
    if (mandatory) yield { patient: id, amount: 1, message: `mandatory patient ${id} is not admitted` };
  }
}

/** H6: nobody is admitted before their release day, or after their due day. */
export function* admissionDay({ surgeries }: SchedulePart): Iterable<Breach> {
  for (const { patient, day } of surgeries) {
    const early = day < patient.releaseDay;
    const late = patient.dueDay !== null && day > patient.dueDay;
    if (!early && !late) continue;
    const missed = early ? `before release day ${patient.releaseDay}` : `after due day ${patient.dueDay}`;
    yield {
      patient: patient.id,
      day,
      amount: 1,
      message: `patient ${patient.id} is admitted on day ${day}, ${missed}`,
    };
  }
}

/** S7: patients are admitted soon. Counts the days from release to admission. */
export function* patientDelay({ surgeries }: SchedulePart): Iterable<Breach> {
  for (const { patient, day } of surgeries) {
    const { id, releaseDay } = patient;
    if (day <= releaseDay) continue;
    yield {
      patient: id,
      day,
      amount: day - releaseDay,
      message: `patient ${id} waits from day ${releaseDay} to day ${day}`,
    };
  }
}

/** S8: optional patients are admitted too. */
export function* electiveUnscheduledPatients({ notAdmitted }: SchedulePart): Iterable<Breach> {
  for (const { id, mandatory } of notAdmitted) {
    if (!mandatory) yield { patient: id, amount: 1, message: `optional patient ${id} is not admitted` };
  }
}
