import type { ReadOptions } from "@ihtc/basics";
import type { Instance } from "../instance.ts";
import type { Solution } from "../solution.ts";
import {
  admissionsIn,
  assignmentsIn,
  type Matching,
  openSolution,
  refuseOtherWard,
  type SolutionDocument,
  unknownIds,
} from "./solution-document.ts";

/**
 * Reads a solution file of `instance`. It may break constraints, but must refer only to what exists.
 * `label` names the file in messages.
 */
export function parseSolution(
  content: Uint8Array | string,
  label: string,
  instance: Instance,
  options: ReadOptions = {},
): Solution {
  const document = openSolution(content, label, instance);
  // One unknown id is a typo, and is reported in its place. Several point to the wrong file.
  for (const kind of ["patient", "nurse"] as const) {
    if (unknownIds(document, kind).length > 1) refuseOtherWard(document, kind);
  }
  refuseOccupants(document);
  const strictly: Matching<never> = { find: (names, field) => names.find(field), days: instance.days };
  const admissions = admissionsIn(document, strictly);
  const assignments = assignmentsIn(document, strictly);
  document.source.reportWarnings(options);
  return { admissions: instance.patients.map((_, patient) => admissions.get(patient) ?? null), assignments };
}

function refuseOccupants({ patients, names }: SolutionDocument): void {
  for (const entry of patients) {
    const id = entry.get("id").value;
    if (typeof id === "string" && names.occupant.has(id) && !names.patient.has(id)) {
      entry.fail("is an occupant, whose room the instance fixes; list only patients");
    }
  }
}
