import type { Instance, Patient } from "@ihtc/model";
import { admissionWindow, possibleDays, possibleRooms, staffedDays } from "./possibilities.ts";

/** Evident reasons why no schedule of this instance can be feasible. Finding none proves nothing. */
export function findObstacles(instance: Instance): string[] {
  const days = possibleDays(instance);
  const patients = instance.patients.flatMap((patient, index) => {
    if (!patient.mandatory) return [];
    const subject = `mandatory patient ${patient.id}`;
    if (possibleRooms(instance, patient).length === 0)
      return [`${subject} has no compatible room with a bed`];
    return days[index].length > 0 ? [] : [`${subject} has no possible day: ${whyNoDay(instance, patient)}`];
  });
  return [...patients, ...occupantObstacles(instance), ...surgeonObstacles(instance)];
}

function whyNoDay(instance: Instance, patient: Patient): string {
  const window = admissionWindow(instance, patient);
  const surgeon = instance.surgeons[patient.surgeon];
  const needed = patient.surgeryMinutes;
  if (window.length === 0) return `release day ${patient.releaseDay} is after the due day or the horizon`;
  const when = `from day ${window[0]} to day ${window.at(-1)}`;
  const surgeonDays = window.filter((day) => surgeon.maxMinutes[day] >= needed);
  if (surgeonDays.length === 0) return `surgeon ${surgeon.id} never has ${needed} minutes ${when}`;
  if (
    !surgeonDays.some((day) => instance.theaters.some((theater) => theater.availableMinutes[day] >= needed))
  ) {
    return `no theater has ${needed} minutes when surgeon ${surgeon.id} does, ${when}`;
  }
  return `every stay that begins ${when} includes a shift with no nurse`;
}

function occupantObstacles(instance: Instance): string[] {
  const firstUnstaffed = staffedDays(instance).indexOf(false);
  return instance.rooms.flatMap(({ id, capacity }, room) => {
    const occupants = instance.occupants.filter((occupant) => occupant.room === room);
    if (occupants.length > capacity)
      return [`room ${id} has ${occupants.length} occupants and ${capacity} beds`];
    if (new Set(occupants.map(({ gender }) => gender)).size > 1)
      return [`room ${id} has occupants of both genders`];
    if (firstUnstaffed >= 0 && occupants.some(({ lengthOfStay }) => lengthOfStay > firstUnstaffed)) {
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
