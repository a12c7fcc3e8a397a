import { counted, groupBy, InputError, listed, type ReadOptions } from "@ihtc/basics";
import type { Instance } from "../instance.ts";
import { isInHorizon, type OldAdmission, type OldAssignment, type OldSchedule } from "../old-schedule.ts";
import { likelierDaysPassed } from "./days-passed.ts";
import {
  type AssignmentEntry,
  admissionsIn,
  assignmentsIn,
  idsIn,
  type Matching,
  openSolution,
  refuseOtherWard,
  type SolutionDocument,
  unknownIds,
} from "./solution-document.ts";

export interface OldScheduleOptions extends ReadOptions {
  /** The old schedule's day that is the instance's day 0. Without it, a ward whose days have shifted is refused. */
  readonly daysPassed?: number;
}

const BY_ID: Matching<string> = {
  find: (names, field) => names.match(field),
  days: Number.POSITIVE_INFINITY,
};

/**
 * Reads a solution file that was made for an earlier state of `instance`, and may name what is gone.
 * `label` names the file in messages.
 */
export function parseOldSchedule(
  content: Uint8Array | string,
  label: string,
  instance: Instance,
  options: OldScheduleOptions = {},
): OldSchedule {
  const document = openSolution(content, label, instance);
  const written = { admissions: admissionsIn(document, BY_ID), assignments: assignmentsIn(document, BY_ID) };
  const daysPassed = checkDaysPassed(document, instance, written, options.daysPassed ?? undefined);
  const { admissions, assignments } = fromToday(written, daysPassed);
  checkSameWard(document, admissions);
  document.source.reportWarnings(options);

  const misfits: string[] = [];
  const uses: Use[] = [];
  for (const [patient, admission] of admissions) {
    if (typeof patient === "string") {
      const fate = document.names.occupant.has(patient) ? "has become an occupant" : "is gone";
      misfits.push(
        `patient ${patient} ${fate}${admission ? `, and was planned for day ${admission.day}` : ""}`,
      );
    } else if (admission) {
      const { id } = instance.patients[patient];
      uses.push(...goneIn(instance, admission).map((gone) => ({ gone, patient: id })));
    }
  }
  for (const assignment of assignments) uses.push(...goneIn(instance, assignment).map((gone) => ({ gone })));
  return {
    admissions: instance.patients.map((_, patient) => admissions.get(patient) ?? null),
    assignments: assignments.filter(
      (one): one is OldAssignment =>
        one.day < instance.days && typeof one.shift === "number" && typeof one.room === "number",
    ),
    misfits: [...misfits, ...describeUses(uses)],
  };
}

/** A file's entries. A text is the id of something that the instance lacks. */
interface Entries {
  readonly admissions: ReadonlyMap<number | string, OldAdmission | null>;
  readonly assignments: readonly AssignmentEntry<string>[];
}

/** Refuses to guess where the days seem to have shifted, and warns of a given number that seems wrong. */
function checkDaysPassed(
  { names, source }: SolutionDocument,
  instance: Instance,
  { admissions, assignments }: Entries,
  given: number | undefined,
): number {
  if (given !== undefined && !(Number.isInteger(given) && given >= 0))
    throw new InputError(`the days passed must be a whole number of at least 0, not ${given}`);
  const daysOf = (isOne: (patient: number | string) => boolean): number[] =>
    [...admissions].flatMap(([patient, admission]) => (admission && isOne(patient) ? admission.day : []));
  const inBed = daysOf((patient) => typeof patient === "string" && names.occupant.has(patient));
  const waiting = daysOf((patient) => typeof patient === "number");
  const duties = assignments.flatMap(({ nurse, day, shift }) =>
    typeof nurse === "number" && typeof shift === "number" ? { nurse, day, shift } : [],
  );
  const likely = likelierDaysPassed(instance, { inBed, waiting, duties }, given);
  if (likely === null) return given ?? 0;
  const evidence = `the ward's occupants and rosters suggest that its day 0 is day ${likely} of this schedule`;
  if (given === undefined) {
    return source.fail(
      `${evidence}. If so, give --days-passed ${likely} (in a program, the option daysPassed of readOldSchedule). ` +
        "If both files count from the same day, give --days-passed 0",
    );
  }
  source.warn("days passed", () => `${evidence}, not day ${given}`, "check --days-passed");
  return given;
}

/** In today's days, without what has happened. A patient who should have come in, and still waits, has a day below 0. */
function fromToday({ admissions, assignments }: Entries, daysPassed: number): Entries {
  const shifted = <Entry extends { day: number }>(entry: Entry): Entry => ({
    ...entry,
    day: entry.day - daysPassed,
  });
  return {
    admissions: new Map(
      [...admissions]
        .map(([patient, admission]) => [patient, admission && shifted(admission)] as const)
        .filter(([patient, admission]) => typeof patient === "number" || !admission || admission.day >= 0),
    ),
    assignments: assignments.map(shifted).filter(({ day }) => day >= 0),
  };
}

/** A ward that has changed still has some of its patients, and at least half of its people. */
function checkSameWard(document: SolutionDocument, admissions: Entries["admissions"]): void {
  const patients = unknownIds(document, "patient").filter((id) => admissions.has(id)).length;
  const nurses = unknownIds(document, "nurse").length;
  const mostAreGone = 2 * (patients + nurses) > admissions.size + idsIn(document, "nurse").length;
  if (patients > 1 && (mostAreGone || patients === admissions.size)) refuseOtherWard(document, "patient");
  if (nurses > 1 && mostAreGone && patients === admissions.size) refuseOtherWard(document, "nurse");
}

/** One mention of something that is gone: in a patient's admission, or else in a room-shift. */
interface Use {
  /** Such as "room r3". */
  readonly gone: string;
  readonly patient?: string;
}

function goneIn(instance: Instance, entry: { readonly day: number }): string[] {
  const named = Object.entries<number | string>(entry).filter(([, value]) => typeof value === "string");
  return [
    ...named.map(([kind, id]) => `${kind} ${id}`),
    ...(isInHorizon(instance, entry.day) ? [] : [`day ${entry.day}`]),
  ];
}

function describeUses(uses: readonly Use[]): string[] {
  return [...groupBy(uses, ({ gone }) => gone)].map(([gone, own]) => {
    const patients = own.flatMap(({ patient }) => patient ?? []);
    const roomShifts = own.length - patients.length;
    const planned = roomShifts > 0 ? [...patients, counted(roomShifts, "room-shift")] : patients;
    return `${gone} is gone, and was planned for ${listed(planned)}`;
  });
}
