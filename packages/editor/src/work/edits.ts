// What a planner does to the schedule. An edit may break a rule, but may not change the past.

import { InputError } from "@ihtc/basics";
import type { Admission, NurseAssignment } from "@ihtc/model";
import type { ShiftInRoom } from "@ihtc/schedule-view";
import { placesFor } from "@ihtc/validator";
import { checkOpenDay, releaseIdleNurses, type Work } from "./work.ts";

/** A day of admission in a room, or the waiting list. */
export type Destination = Pick<Admission, "day" | "room"> | "waiting list";

/** The theater and any missing nurses are the cheapest ones. The patient is pinned. */
export function movePatient(work: Work, patient: number, to: Destination): Work {
  const { instance, solution } = work;
  const { id } = instance.patients[patient];
  if (to === "waiting list") return withAdmission(work, patient, null, [], `Moved ${id} to the waiting list`);
  checkOpenDay(work, to.day);
  if (instance.theaters.length === 0)
    throw new InputError(`The ward has no theater for the surgery of ${id}`);
  const { day, room, theater, assignments } = placesFor(instance, solution, patient).cheapestAt(
    to.day,
    to.room,
  );
  const step = `Moved ${id} to day ${day}, room ${instance.rooms[room].id}, theater ${instance.theaters[theater].id}`;
  return withAdmission(work, patient, { day, room, theater }, assignments, step);
}

export function changeTheater(work: Work, patient: number, theater: number): Work {
  const { patients, theaters } = work.instance;
  const admission = work.solution.admissions[patient];
  if (!admission) return work;
  const step = `Moved ${patients[patient].id} to theater ${theaters[theater].id}`;
  return withAdmission(work, patient, { ...admission, theater }, [], step);
}

function withAdmission(
  work: Work,
  patient: number,
  admission: Admission | null,
  added: readonly NurseAssignment[],
  step: string,
): Work {
  const { admissions, assignments } = work.solution;
  checkOpenDay(work, admissions[patient]?.day);
  const solution = {
    admissions: admissions.with(patient, admission),
    assignments: [...assignments, ...added],
  };
  return releaseIdleNurses({ ...setPin(work, patient, true), solution, step });
}

/** Null leaves the room with no nurse in that shift. */
export function assignNurse(work: Work, at: ShiftInRoom, nurse: number | null): Work {
  checkOpenDay(work, at.day);
  const { nurses, rooms, shiftTypes } = work.instance;
  const others = work.solution.assignments.filter(
    ({ room, day, shift }) => room !== at.room || day !== at.day || shift !== at.shift,
  );
  const who = nurse === null ? "no nurse" : `nurse ${nurses[nurse].id}`;
  return {
    ...work,
    solution: { ...work.solution, assignments: nurse === null ? others : [...others, { ...at, nurse }] },
    step: `Gave room ${rooms[at.room].id} ${who} on day ${at.day} (${shiftTypes[at.shift]})`,
  };
}

export function setPin(work: Work, patient: number, isPinned: boolean): Work {
  const { id } = work.instance.patients[patient];
  const pins = new Set(work.pins);
  if (isPinned) pins.add(id);
  else pins.delete(id);
  return { ...work, pins, step: `${isPinned ? "Pinned" : "Unpinned"} ${id}` };
}

export function unpinAll(work: Work): Work {
  return { ...work, pins: new Set(), step: "Unpinned all patients" };
}

export function setToday(work: Work, today: number): Work {
  return { ...work, today, step: `Set today to day ${today}` };
}

export function setFirstDate(work: Work, firstDate: string | null): Work {
  return { ...work, firstDate, step: firstDate ? `Set the first day to ${firstDate}` : "Removed the dates" };
}
