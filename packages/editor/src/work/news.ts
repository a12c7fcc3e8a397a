// The day's news changes the ward. What that breaks in the schedule is marked, and left for the planner or for Repair.

import { InputError } from "@ihtc/basics";
import { formatInstance, type Instance, type Patient, type Person, parseInstance } from "@ihtc/model";
import { daysBetween } from "@ihtc/schedule-view";
import { describeDays } from "@ihtc/validator";
import { setPin } from "./edits.ts";
import { carryOver, checkOpenDay, releaseIdleNurses, type Work } from "./work.ts";

/** Both days count. */
export interface Period {
  readonly firstDay: number;
  readonly lastDay: number;
}

export function nurseIsIll(work: Work, nurse: number, period: Period): Work {
  const days = daysOf(work, period);
  const { nurses } = work.instance;
  const { id, roster } = nurses[nurse];
  const changed = { ...nurses[nurse], roster: roster.filter(({ day }) => !days.includes(day)) };
  return changeWard(
    work,
    { nurses: nurses.with(nurse, changed) },
    `Nurse ${id} is ill on ${describeDays(days)}`,
  );
}

export function theaterCloses(work: Work, theater: number, period: Period): Work {
  const days = daysOf(work, period);
  const { theaters } = work.instance;
  const { id, availableMinutes } = theaters[theater];
  const changed = {
    id,
    availableMinutes: availableMinutes.map((minutes, day) => (days.includes(day) ? 0 : minutes)),
  };
  return changeWard(
    work,
    { theaters: theaters.with(theater, changed) },
    `Theater ${id} closes on ${describeDays(days)}`,
  );
}

/** Each added day needs the care of the stay's last day. `who` is one of the ward's patients or occupants. */
export function stayRunsLonger(work: Work, who: Person, addedDays: number): Work {
  const { patients, occupants, shiftTypes } = work.instance;
  const lengthOfStay = who.lengthOfStay + addedDays;
  const extend = (values: readonly number[]): number[] => [
    ...values,
    ...daysBetween(0, addedDays).flatMap(() => values.slice(-shiftTypes.length)),
  ];
  const longer = { lengthOfStay, workload: extend(who.workload), skillRequired: extend(who.skillRequired) };
  const update = <Kind extends Person>(person: Kind): Kind =>
    person === who ? { ...person, ...longer } : person;
  const step = `The stay of ${who.id} runs to ${lengthOfStay} days`;
  return changeWard(work, { patients: patients.map(update), occupants: occupants.map(update) }, step);
}

/** With one workload and one skill level for every shift of the stay. */
export interface Emergency
  extends Pick<Patient, "id" | "gender" | "ageGroup" | "lengthOfStay" | "surgeon" | "surgeryMinutes"> {
  readonly workload: number;
  readonly skill: number;
}

/** A mandatory patient joins the waiting list, to be admitted within the period. */
export function emergencyArrives(work: Work, { skill, workload, ...facts }: Emergency, period: Period): Work {
  const { patients, occupants, shiftTypes } = work.instance;
  if ([...patients, ...occupants].some(({ id }) => id === facts.id))
    throw new InputError(`The ward already has a patient ${facts.id}; give the new one another id`);
  const everyShift = (value: number): number[] =>
    new Array(facts.lengthOfStay * shiftTypes.length).fill(value);
  const patient: Patient = {
    ...facts,
    mandatory: true,
    releaseDay: period.firstDay,
    dueDay: period.lastDay,
    incompatibleRooms: [],
    workload: everyShift(workload),
    skillRequired: everyShift(skill),
  };
  const step = `Emergency ${facts.id} needs admission on ${describeDays(daysOf(work, period))}`;
  return changeWard(work, { patients: [...patients, patient] }, step);
}

/** The patient leaves the ward's list, so that no search admits them and they cost nothing. */
export function patientCancels(work: Work, patient: number): Work {
  checkOpenDay(work, work.solution.admissions[patient]?.day);
  const { patients } = work.instance;
  return changeWard(
    setPin(work, patient, false),
    { patients: patients.toSpliced(patient, 1) },
    `${patients[patient].id} cancels`,
  );
}

function daysOf(work: Work, { firstDay, lastDay }: Period): number[] {
  checkOpenDay(work, firstDay);
  if (lastDay < firstDay)
    throw new InputError(`The period ends on day ${lastDay}, before it begins on day ${firstDay}`);
  return daysBetween(firstDay, lastDay + 1);
}

function changeWard(work: Work, change: Partial<Instance>, step: string): Work {
  // Through the reader and its checks, so that the page never holds a ward that could not be opened again.
  const instance = parseInstance(formatInstance({ ...work.instance, ...change }), work.wardName);
  const solution = change.patients ? carryOver(work, instance) : work.solution;
  return releaseIdleNurses({ ...work, instance, solution, step });
}
