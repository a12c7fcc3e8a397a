import { counted, distinct, groupBy, listed } from "@ihtc/basics";
import type { Patient, Person, Solution } from "@ihtc/model";
import {
  arrange,
  type Finding,
  isViolation,
  obstaclesOf,
  type Schedule,
  type Validation,
  vacanciesIn,
} from "@ihtc/validator";
import { admissionWindow, possibleChoices } from "@ihtc/ward";
import { isPast } from "./past.ts";
import { PARTS } from "./pins.ts";
import type { Situation } from "./remainder.ts";

/**
 * Why `solution` is no feasible schedule that keeps the past and the pins; empty if it is one.
 * Each violation names the past admissions and the pins that have a part in it.
 */
export function conflictsIn(situation: Situation, solution: Solution, { findings }: Validation): string[] {
  const { fromDay } = situation;
  const violations = findings.filter(isViolation);
  const changed = changedAdmissions(situation, solution);
  if (violations.length === 0) return changed;
  const isPastNursing = ({ shift, day = fromDay }: Finding): boolean => shift !== undefined && day < fromDay;
  const explained = createExplainer(situation, solution);
  return [
    ...changed,
    ...pastNursing(situation, violations.filter(isPastNursing)),
    ...violations.filter((finding) => !isPastNursing(finding)).map(explained),
  ];
}

/** A past or pinned admission can differ only where the instance lacks what it needs. */
function changedAdmissions({ instance, old, fromDay, pins }: Situation, solution: Solution): string[] {
  return old.admissions.flatMap((before, patient) => {
    const past = before && isPast(before, fromDay) ? before : null;
    const fixed = past ?? pins.get(patient) ?? {};
    const after = solution.admissions[patient];
    const lost = PARTS.filter((part) => part in fixed && fixed[part] !== after?.[part]);
    if (lost.length === 0) return [];
    const { id } = instance.patients[patient];
    const subject = past ? `${id} was admitted on day ${past.day}` : `${id} is pinned`;
    if (!after) return `${subject}, but the instance has no day, room or theater left for that`;
    const gone = listed(lost.map((part) => `${part} ${fixed[part]}`));
    const advice = past ? "the instance must keep what the past used" : "drop the pin";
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

/** Returns a function that adds to a violation's message who or what is the cause. */
function createExplainer(situation: Situation, solution: Solution): (finding: Finding) => string {
  const { instance, fromDay, pins } = situation;
  const schedule = arrange(instance, solution);
  const vacancyOf = vacanciesIn(schedule);
  const choices = possibleChoices(instance);

  function whyLeftOut(index: number): string {
    const patient = instance.patients[index];
    if (pins.get(index) === null) return `: ${patient.id} is pinned out`;
    if (patient.dueDay !== null && patient.dueDay < fromDay)
      return `: due day ${patient.dueDay} is past; give a later one in the instance`;
    const days = choices[index].days.filter((day) => day >= fromDay);
    if (days.length === 0) {
      const last = admissionWindow(instance, patient).at(-1) ?? fromDay;
      return `: from day ${fromDay} to day ${last}, no day has the surgeon, a theater, a room and nurses`;
    }
    const rivals = new Set(days.flatMap((day) => obstaclesOf(vacancyOf(patient, day))[0]?.holders ?? []));
    const fixed = fixedAmong(situation, rivals);
    if (fixed !== "") return `; in the way: ${fixed}`;
    const mandatory = instance.patients.filter((other) => other.mandatory && rivals.has(other));
    if (mandatory.length === 0) return "";
    return `; in the way, from day ${fromDay} on, are other mandatory patients: ${idsOf(mandatory)}`;
  }

  return (finding) => {
    if (finding.constraint === "MandatoryUnscheduledPatients")
      return finding.message + whyLeftOut(instance.patients.findIndex(({ id }) => id === finding.patient));
    const fixed = fixedAmong(situation, new Set(involvedIn(schedule, finding)));
    return fixed === "" ? finding.message : `${finding.message}: ${fixed}`;
  };
}

function involvedIn({ instance, surgeries, roomDays }: Schedule, finding: Finding): Person[] {
  const { day = 0, patient, surgeon, theater } = finding;
  if (patient !== undefined) return instance.patients.filter(({ id }) => id === patient);
  if (finding.room !== undefined) {
    const room = instance.rooms.findIndex(({ id }) => id === finding.room);
    return roomDays[room][day].stays.map(({ person }) => person);
  }
  return surgeries
    .filter((one) => one.day === day)
    .filter(
      (one) =>
        instance.surgeons[one.patient.surgeon].id === surgeon ||
        instance.theaters[one.theater].id === theater,
    )
    .map((one) => one.patient);
}

/** Such as "p3 was admitted before day 4; p7 and p9 are pinned". */
function fixedAmong({ instance, past, fromDay, pins }: Situation, people: ReadonlySet<Person>): string {
  const admitted = instance.patients.filter((one, index) => people.has(one) && past.admissions[index]);
  const pinned = instance.patients.filter(
    (one, index) => people.has(one) && !past.admissions[index] && pins.has(index),
  );
  const parts = [];
  if (admitted.length > 0)
    parts.push(`${idsOf(admitted)} ${admitted.length > 1 ? "were" : "was"} admitted before day ${fromDay}`);
  if (pinned.length > 0) parts.push(`${idsOf(pinned)} ${pinned.length > 1 ? "are" : "is"} pinned`);
  return parts.join("; ");
}

function idsOf(patients: readonly Patient[]): string {
  return listed(patients.map(({ id }) => id));
}
