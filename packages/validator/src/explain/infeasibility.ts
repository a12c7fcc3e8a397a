import type { Instance, Patient } from "@ihtc/model";
import type { HardConstraintName } from "../constraints.ts";
import { arrange, type Schedule } from "../schedule.ts";
import { isOpen, obstaclesOf } from "./obstacles.ts";
import { type Vacancy, vacanciesIn } from "./vacancy.ts";

/** Evident reasons why no schedule of this instance can be feasible. Finding none proves nothing. */
export function findObstacles(instance: Instance): string[] {
  const emptyWard = arrange({ ...instance, occupants: [] }, { admissions: [], assignments: [] });
  const vacancyOf = vacanciesIn(emptyWard);
  const patients = instance.patients.flatMap((patient) => {
    if (!patient.mandatory) return [];
    const window: Vacancy[] = [];
    for (let day = patient.releaseDay; day < instance.days && day <= (patient.dueDay ?? day); day++) {
      const vacancy = vacancyOf(patient, day);
      if (isOpen(vacancy)) return [];
      window.push(vacancy);
    }
    return `mandatory patient ${patient.id} ${whyNever(instance, patient, window)}`;
  });
  return [...patients, ...occupantObstacles(emptyWard, instance), ...surgeonObstacles(instance)];
}

/** For a patient whose every day is blocked, even in an empty ward. */
function whyNever({ surgeons }: Instance, patient: Patient, window: readonly Vacancy[]): string {
  const noDay = "has no possible day:";
  if (window.length === 0)
    return `${noDay} release day ${patient.releaseDay} is after the due day or the horizon`;
  const blockedBy = window.map((vacancy) => obstaclesOf(vacancy).flatMap(({ constraints }) => constraints));
  const always = (...names: HardConstraintName[]): boolean =>
    blockedBy.every((own) => names.some((name) => own.includes(name)));
  const surgeon = `surgeon ${surgeons[patient.surgeon].id}`;
  const minutes = `${patient.surgeryMinutes} minutes`;
  const when = `from day ${window[0].day} to day ${window.at(-1)?.day}`;
  if (always("RoomCapacity", "PatientRoomCompatibility")) return "has no compatible room with a bed";
  if (always("SurgeonOvertime")) return `${noDay} ${surgeon} never has ${minutes} ${when}`;
  if (always("SurgeonOvertime", "OperatingTheaterOvertime"))
    return `${noDay} no theater has ${minutes} when ${surgeon} does, ${when}`;
  return `${noDay} every stay that begins ${when} includes a shift with no nurse`;
}

function occupantObstacles({ duties }: Schedule, instance: Instance): string[] {
  const shifts = instance.shiftTypes.length;
  const staffed = new Set(duties.map(({ day, shift }) => day * shifts + shift));
  let gap = 0;
  while (staffed.has(gap)) gap++;
  const firstUnstaffed = Math.floor(gap / shifts);
  return instance.rooms.flatMap(({ id, capacity }, room) => {
    const occupants = instance.occupants.filter((occupant) => occupant.room === room);
    if (occupants.length > capacity)
      return [`room ${id} has ${occupants.length} occupants and ${capacity} beds`];
    if (new Set(occupants.map(({ gender }) => gender)).size > 1)
      return [`room ${id} has occupants of both genders`];
    if (
      firstUnstaffed < instance.days &&
      occupants.some(({ lengthOfStay }) => lengthOfStay > firstUnstaffed)
    ) {
      return [`room ${id} has an occupant on day ${firstUnstaffed}, when a shift has no nurse`];
    }
    return [];
  });
}

/** Mandatory surgeries that are due by some day must fit in their surgeon's time up to that day. */
function surgeonObstacles({ surgeons, patients, days }: Instance): string[] {
  const due = surgeons.map(() => new Float64Array(days));
  for (const { mandatory, surgeon, dueDay, surgeryMinutes } of patients) {
    if (mandatory) due[surgeon][Math.min(dueDay ?? days, days - 1)] += surgeryMinutes;
  }
  return surgeons.flatMap(({ id, maxMinutes }, surgeon) => {
    let needed = 0;
    let available = 0;
    for (let day = 0; day < days; day++) {
      needed += due[surgeon][day];
      available += maxMinutes[day];
      if (needed > available) {
        return [
          `surgeon ${id} has ${needed} minutes of mandatory surgery due by day ${day}, and only ${available} to give`,
        ];
      }
    }
    return [];
  });
}
