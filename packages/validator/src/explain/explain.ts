import { checkArgument, InputError, unknownName } from "@ihtc/basics";
import type { Instance, Solution } from "@ihtc/model";
import { hardConstraints, softConstraints } from "../constraints.ts";
import { placementOf } from "../diff/patient-changes.ts";
import { arrange } from "../schedule.ts";
import { validate } from "../validate.ts";
import { type AddedCosts, bestPlacement, total } from "./best-placement.ts";
import { conclude } from "./conclusion.ts";
import type { DayExplanation, Explanation } from "./explanation.ts";
import { brokenBy, obstaclesOf } from "./obstacles.ts";
import { type Vacancy, vacanciesFor } from "./vacancy.ts";

/** Why a patient, named by id, is not admitted or not sooner. All other patients stay where they are. */
export function explain(instance: Instance, solution: Solution, patient: string): Explanation {
  checkArgument("explain: the first argument", instance, "an instance");
  checkArgument("explain: the second argument", solution, "a solution");
  checkArgument("explain: the third argument, a patient's id,", patient, "text");
  const present = validate(instance, solution);
  const index = instance.patients.findIndex(({ id }) => id === patient);
  if (index < 0) {
    const conclusion = explainOccupant(instance, patient);
    return { patient, feasible: present.feasible, admission: null, days: [], conclusion };
  }

  const others = { ...solution, admissions: solution.admissions.with(index, null) };
  const without = validate(instance, others);
  const vacancies = vacanciesFor(instance.patients[index], arrange(instance, others));
  const onLeaving: AddedCosts = Object.fromEntries(
    softConstraints.map(({ name }) => [name, without.costs[name] - present.costs[name]]),
  );
  const days = vacancies.map((vacancy) => explainDay(vacancy, onLeaving));

  const admission = solution.admissions[index];
  const broken = admission ? brokenBy(vacancies[admission.day], admission) : [];
  return {
    patient,
    feasible: present.feasible,
    admission: admission ? placementOf(instance, admission) : null,
    days,
    conclusion: conclude(instance.patients[index], admission?.day ?? null, broken, days),
  };
}

function explainDay(vacancy: Vacancy, onLeaving: AddedCosts): DayExplanation {
  const { instance, day } = vacancy;
  const obstacles = obstaclesOf(vacancy);
  if (obstacles.length > 0) {
    const blockedBy = hardConstraints
      .map(({ name }) => name)
      .filter((name) => obstacles.some(({ constraints }) => constraints.includes(name)));
    return { day, blockedBy, reasons: obstacles.map(({ message }) => message), costChange: null, best: null };
  }
  const placement = bestPlacement(vacancy);
  const changes = softConstraints.map(
    ({ name }) => [name, (onLeaving[name] ?? 0) + (placement.costs[name] ?? 0)] as const,
  );
  const costChanges = Object.fromEntries(changes.filter(([, change]) => change !== 0));
  const { room, theater } = placementOf(instance, placement);
  const nurses = placement.assignments.map((assignment) => ({
    day: assignment.day,
    shift: instance.shiftTypes[assignment.shift],
    nurse: instance.nurses[assignment.nurse].id,
  }));
  const best = { room, theater, nurses, costChanges, proven: placement.proven };
  return { day, blockedBy: [], reasons: [], costChange: total(costChanges), best };
}

function explainOccupant({ occupants, patients, rooms }: Instance, id: string): string {
  const occupant = occupants.find((candidate) => candidate.id === id);
  if (!occupant) {
    const known = patients.map((patient) => patient.id);
    throw new InputError(unknownName("patient", id, known));
  }
  return `${id} does not wait: an occupant is in a bed from day 0, and the instance fixes the room, ${rooms[occupant.room].id}.`;
}
