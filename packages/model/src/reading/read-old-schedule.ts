import { counted, groupBy, listed, type ReadOptions } from "@ihtc/basics";
import type { Instance } from "../instance.ts";
import type { OldAssignment, OldSchedule } from "../old-schedule.ts";
import {
  admissionsIn,
  assignmentsIn,
  type Matching,
  openSolution,
  refuseOtherWard,
  type SolutionDocument,
  unknownIds,
} from "./solution-document.ts";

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
  options: ReadOptions = {},
): OldSchedule {
  const document = openSolution(content, label, instance);
  checkSameWard(document);
  const admissions = admissionsIn(document, BY_ID);
  const assignments = assignmentsIn(document, BY_ID);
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

/** A ward that has changed still has some of its patients, and at least half of its people. */
function checkSameWard(document: SolutionDocument): void {
  const patients = unknownIds(document, "patient").length;
  const nurses = unknownIds(document, "nurse").length;
  const mostAreGone = 2 * (patients + nurses) > document.patients.length + document.nurses.length;
  if (patients > 1 && (mostAreGone || patients === document.patients.length))
    refuseOtherWard(document, "patient");
  if (nurses > 1 && mostAreGone && patients === document.patients.length) refuseOtherWard(document, "nurse");
}

/** One mention of something that is gone: in a patient's admission, or else in a room-shift. */
interface Use {
  /** Such as "room r3". */
  readonly gone: string;
  readonly patient?: string;
}

function goneIn({ days }: Instance, entry: { readonly day: number }): string[] {
  const named = Object.entries<number | string>(entry).filter(([, value]) => typeof value === "string");
  return [...named.map(([kind, id]) => `${kind} ${id}`), ...(entry.day < days ? [] : [`day ${entry.day}`])];
}

function describeUses(uses: readonly Use[]): string[] {
  return [...groupBy(uses, ({ gone }) => gone)].map(([gone, own]) => {
    const patients = own.flatMap(({ patient }) => patient ?? []);
    const roomShifts = own.length - patients.length;
    const planned = roomShifts > 0 ? [...patients, counted(roomShifts, "room-shift")] : patients;
    return `${gone} is gone, and was planned for ${listed(planned)}`;
  });
}
