import { counted, distinct, groupBy, listed } from "@ihtc/basics";
import type { Admission, Patient, Solution } from "@ihtc/model";
import { type Finding, isViolation, validate } from "@ihtc/validator";
import { admissionWindow, possibleChoices } from "@ihtc/ward";
import { freeTheaterMinutes, inpatients, peopleIn } from "./past.ts";
import type { Situation } from "./remainder.ts";

/** Says of an admission whether it has a part in some violation. */
type Involves = (patient: Patient, admission: Admission) => boolean;

/**
 * Why `solution` is no feasible schedule that keeps the past and the pins; empty if it is one.
 * Each violation names the past admissions and the pins that have a part in it.
 */
export function conflictsIn(situation: Situation, solution: Solution): string[] {
  const { instance, fromDay } = situation;
  const violations = validate(instance, solution).findings.filter(isViolation);
  const isPastNursing = ({ shift, day = fromDay }: Finding): boolean => shift !== undefined && day < fromDay;
  return [
    ...unkeptAdmissions(situation, solution),
    ...pastNursing(situation, violations.filter(isPastNursing)),
    ...violations
      .filter((finding) => !isPastNursing(finding))
      .map((finding) => explained(situation, solution, finding)),
  ];
}

/** A past or pinned admission can differ only where the instance has lost what it names. */
function unkeptAdmissions({ instance, old, fromDay, pins }: Situation, solution: Solution): string[] {
  return old.admissions.flatMap((before, patient) => {
    if (!before) return [];
    const { id } = instance.patients[patient];
    const isPast = before.day < fromDay;
    const after = solution.admissions[patient];
    const held = isPast ? (["day", "room", "theater"] as const) : [...(pins.get(patient) ?? [])];
    const lost = held.filter((part) => before[part] !== after?.[part]);
    if (lost.length === 0) return [];
    const subject = isPast ? `${id} was admitted on day ${before.day}` : `${id} is pinned`;
    if (!after) return `${subject}, but the instance has no day, room or theater left for that`;
    const gone = listed(lost.map((part) => `${part} ${before[part]}`));
    const advice = isPast ? "the instance must keep what the past used" : "drop the pin";
    return `${subject}, but the instance has no ${gone}, so the schedule has another in its place; ${advice}`;
  });
}

/** One line for each nurse whose past work no longer fits, and one for the rooms that had none. */
function pastNursing({ instance, old }: Situation, findings: readonly Finding[]): string[] {
  const { rooms, shiftTypes } = instance;
  const listings = new Map(
    old.assignments.map(({ room, day, shift, nurse }) => [
      JSON.stringify([rooms[room].id, day, shiftTypes[shift]]),
      nurse,
    ]),
  );
  const nurseOf = ({ room, day, shift }: Finding) => listings.get(JSON.stringify([room, day, shift]));
  return [...groupBy(findings, nurseOf)].map(([nurse, own]) => {
    const days = distinct(own.map(({ day = 0 }) => day)).sort((a, b) => a - b);
    const when = `${days.length > 1 ? "days" : "day"} ${listed(days.map(String))}, in the past`;
    const work = `${counted(own.length, "room-shift")} on ${when}`;
    if (nurse === undefined) {
      const where = listed(distinct(own.map(({ room }) => `room ${room}`)));
      return `the old schedule has no nurse for ${work}, when somebody was in ${where}; add who worked then`;
    }
    if (typeof nurse === "string")
      return `nurse ${nurse} is gone, but had ${work}; keep the nurse in the instance, with those shifts`;
    return `nurse ${instance.nurses[nurse].id} had ${work}, but is not on the roster then; keep those shifts in the instance`;
  });
}

function explained(situation: Situation, solution: Solution, finding: Finding): string {
  const { instance, fromDay, pins } = situation;
  const { message, constraint } = finding;
  if (constraint !== "MandatoryUnscheduledPatients") {
    const held = heldAmong(situation, solution, partIn(situation, solution, finding));
    return held === "" ? message : `${message}: ${held}`;
  }
  const index = instance.patients.findIndex(({ id }) => id === finding.patient);
  const patient = instance.patients[index];
  if (pins.has(index) && !situation.old.admissions[index]) return `${message}: ${patient.id} is pinned out`;
  if (patient.dueDay !== null && patient.dueDay < fromDay) {
    return `${message}: due day ${patient.dueDay} is past; give a later one in the instance`;
  }
  const { days, rooms } = possibleChoices(instance)[index];
  const rivals = days
    .filter((day) => day >= fromDay)
    .map((day) => inTheWay(situation, solution, patient, day, rooms));
  if (rivals.length === 0) {
    const last = admissionWindow(instance, patient).at(-1) ?? fromDay;
    return `${message}: from day ${fromDay} to day ${last}, no day has the surgeon, a theater, a room and nurses`;
  }
  const isRival: Involves = (other, admission) => rivals.some((involves) => involves(other, admission));
  const held = heldAmong(situation, solution, isRival);
  if (held !== "") return `${message}; in the way: ${held}`;
  const mandatory = instance.patients.flatMap((other, at) => {
    const admission = solution.admissions[at];
    return other.mandatory && admission && isRival(other, admission) ? other.id : [];
  });
  if (mandatory.length === 0) return message;
  return `${message}; in the way, from day ${fromDay} on, are other mandatory patients: ${listed(mandatory)}`;
}

function partIn({ instance }: Situation, solution: Solution, finding: Finding): Involves {
  const { day = 0 } = finding;
  if (finding.patient !== undefined) return ({ id }) => id === finding.patient;
  if (finding.surgeon !== undefined)
    return ({ surgeon }, admission) =>
      admission.day === day && instance.surgeons[surgeon].id === finding.surgeon;
  if (finding.theater !== undefined)
    return (_, admission) =>
      admission.day === day && instance.theaters[admission.theater].id === finding.theater;
  const room = instance.rooms.findIndex(({ id }) => id === finding.room);
  const people = peopleIn(inpatients(instance, solution.admissions), room, day);
  return (patient) => people.includes(patient);
}

/** Those who have what the patient would need on that day: the surgeon, else the theaters, else the beds. */
function inTheWay(
  { instance }: Situation,
  { admissions }: Solution,
  patient: Patient,
  day: number,
  rooms: readonly number[],
): Involves {
  const { surgeon, surgeryMinutes, lengthOfStay } = patient;
  const hasSurgeon: Involves = (other, admission) => admission.day === day && other.surgeon === surgeon;
  const booked = instance.patients.reduce((sum, other, index) => {
    const admission = admissions[index];
    return admission && hasSurgeon(other, admission) ? sum + other.surgeryMinutes : sum;
  }, 0);
  if (booked + surgeryMinutes > instance.surgeons[surgeon].maxMinutes[day]) return hasSurgeon;
  if (Math.max(...freeTheaterMinutes(instance, admissions, day)) < surgeryMinutes)
    return (_, admission) => admission.day === day;
  return (other, admission) =>
    rooms.includes(admission.room) &&
    admission.day < day + lengthOfStay &&
    day < admission.day + other.lengthOfStay;
}

/** Such as "p3 was admitted before day 4; p7 and p9 are pinned". */
function heldAmong(
  { instance, past, fromDay, pins }: Situation,
  solution: Solution,
  involves: Involves,
): string {
  const idsOf = (isHeld: (patient: number) => boolean): string[] =>
    instance.patients.flatMap((patient, index) => {
      const admission = solution.admissions[index];
      return admission && isHeld(index) && involves(patient, admission) ? patient.id : [];
    });
  const admitted = idsOf((patient) => past.admissions[patient] !== null);
  const pinned = idsOf((patient) => past.admissions[patient] === null && pins.has(patient));
  return [
    admitted.length > 0
      ? `${listed(admitted)} ${admitted.length > 1 ? "were" : "was"} admitted before day ${fromDay}`
      : [],
    pinned.length > 0 ? `${listed(pinned)} ${pinned.length > 1 ? "are" : "is"} pinned` : [],
  ]
    .flat()
    .join("; ");
}
