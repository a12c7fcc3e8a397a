import { InputError, unknownName } from "@ihtc/basics";
import type { Instance, Solution } from "@ihtc/model";
import { hardConstraints } from "../constraints.ts";
import { placementOf } from "../diff/patient-changes.ts";
import { validate } from "../validate.ts";
import { conclude } from "./conclusion.ts";
import type { DayExplanation, Explanation } from "./explanation.ts";
import { brokenBy, obstaclesOf, roomTakes } from "./obstacles.ts";
import { type Places, placesFor } from "./places.ts";

/** Why a patient, named by id, is not admitted or not sooner. All other patients stay where they are. */
export function explain(instance: Instance, solution: Solution, patient: string): Explanation {
  const { feasible } = validate(instance, solution);
  const index = instance.patients.findIndex(({ id }) => id === patient);
  if (index < 0) {
    const conclusion = explainOccupant(instance, patient);
    return { patient, feasible, admission: null, days: [], conclusion };
  }

  const places = placesFor(instance, solution, index);
  const days = Array.from({ length: instance.days }, (_, day) => explainDay(places, day));
  const admission = solution.admissions[index];
  const broken = admission ? brokenBy(places.vacancyOn(admission.day), admission) : [];
  return {
    patient,
    feasible,
    admission: admission ? placementOf(instance, admission) : null,
    days,
    conclusion: conclude(instance.patients[index], admission?.day ?? null, broken, days),
  };
}

function explainDay({ vacancyOn, cheapestAt }: Places, day: number): DayExplanation {
  const vacancy = vacancyOn(day);
  const { instance } = vacancy;
  const obstacles = obstaclesOf(vacancy);
  if (obstacles.length > 0) {
    const blockedBy = hardConstraints
      .map(({ name }) => name)
      .filter((name) => obstacles.some(({ constraints }) => constraints.includes(name)));
    return { day, blockedBy, reasons: obstacles.map(({ message }) => message), costChange: null, best: null };
  }
  const placements = instance.rooms.flatMap((_, room) =>
    roomTakes(vacancy, room) ? cheapestAt(day, room) : [],
  );
  const placement = placements.reduce((a, b) => (b.costChange < a.costChange ? b : a));
  const costChanges = Object.fromEntries(
    Object.entries(placement.costs).filter(([, change]) => change !== 0),
  );
  const { room, theater } = placementOf(instance, placement);
  const nurses = placement.assignments.map((assignment) => ({
    day: assignment.day,
    shift: instance.shiftTypes[assignment.shift],
    nurse: instance.nurses[assignment.nurse].id,
  }));
  const best = { room, theater, nurses, costChanges, proven: placements.every(({ proven }) => proven) };
  return { day, blockedBy: [], reasons: [], costChange: placement.costChange, best };
}

function explainOccupant({ occupants, patients, rooms }: Instance, id: string): string {
  const occupant = occupants.find((candidate) => candidate.id === id);
  if (!occupant) {
    const known = patients.map((patient) => patient.id);
    throw new InputError(unknownName("patient", id, known));
  }
  return `${id} does not wait: an occupant is in a bed from day 0, and the instance fixes the room, ${rooms[occupant.room].id}.`;
}
