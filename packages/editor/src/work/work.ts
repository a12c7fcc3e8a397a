import { InputError } from "@ihtc/basics";
import type { Instance, Solution } from "@ihtc/model";
import { arrange, type Validation, validate } from "@ihtc/validator";

/** A ward and its schedule, if it has one yet, with the names of their files. */
export interface Documents {
  readonly instance: Instance;
  readonly wardName: string;
  readonly solution?: Solution;
  readonly scheduleName?: string;
}

/** All that Undo brings back. An edit makes a new one, which shares what did not change. */
export interface Work extends Documents {
  readonly solution: Solution;
  /** The ids of the patients whom a search must leave where they are, in a bed or on the waiting list. */
  readonly pins: ReadonlySet<string>;
  /** The first day that may change. */
  readonly today: number;
  /** The date of day 0, as YYYY-MM-DD. */
  readonly firstDate: string | null;
  /** The schedule as it was opened, with its ward and its figures at that time. */
  readonly opened: { instance: Instance; solution: Solution; validation: Validation } | null;
  /** The step that led here, in a sentence. */
  readonly step: string;
}

export function openDocuments(documents: Documents): Work {
  const { instance, solution, wardName, scheduleName } = documents;
  return {
    ...documents,
    solution: solution ?? { admissions: instance.patients.map(() => null), assignments: [] },
    pins: new Set(),
    today: 0,
    firstDate: null,
    opened: solution ? { instance, solution, validation: validate(instance, solution) } : null,
    step: `Opened ${wardName}${solution ? ` and ${scheduleName}` : ""}`,
  };
}

export function hasSchedule({ solution: { admissions, assignments } }: Work): boolean {
  return assignments.length > 0 || admissions.some(Boolean);
}

/** A schedule of an earlier state of the ward, for the patients that the ward has now. */
export function carryOver(earlier: Pick<Work, "instance" | "solution">, { patients }: Instance): Solution {
  const { admissions, assignments } = earlier.solution;
  const admissionOf = new Map(earlier.instance.patients.map(({ id }, at) => [id, admissions[at]]));
  return { admissions: patients.map(({ id }) => admissionOf.get(id) ?? null), assignments };
}

/** Whether the patient was admitted before today. */
export function isInThePast({ solution, today }: Work, patient: number): boolean {
  return (solution.admissions[patient]?.day ?? today) < today;
}

export function checkOpenDay({ today }: Work, day: number | undefined): void {
  if (day !== undefined && day < today)
    throw new InputError(`The past is locked, and day ${day} is before today`);
}

/** Takes the nurses off the rooms that are empty, from today on, so that the next patient gets the cheapest ones. */
export function releaseIdleNurses(work: Work): Work {
  const { instance, solution, today } = work;
  const { roomDays } = arrange(instance, solution);
  const assignments = solution.assignments.filter(
    ({ room, day }) => day < today || roomDays[room][day].stays.length > 0,
  );
  return assignments.length < solution.assignments.length
    ? { ...work, solution: { ...solution, assignments } }
    : work;
}
