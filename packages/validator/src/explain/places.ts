import { cached } from "@ihtc/basics";
import type { Instance, Solution } from "@ihtc/model";
import { arrange } from "../schedule.ts";
import { admissionCosts } from "./added-costs.ts";
import { type PricedPlacement, placementsIn } from "./best-placement.ts";
import { type Obstacle, obstaclesIn } from "./obstacles.ts";
import { type Vacancy, vacanciesIn } from "./vacancy.ts";

/** Where one patient could go, if all others stay where they are. */
export interface Places {
  readonly vacancyOn: (day: number) => Vacancy;
  /** Empty if the place is open. */
  readonly obstaclesAt: (day: number, room: number) => Obstacle[];
  /** Open or not. Its costs are changes from the given solution. The ward must have a theater. */
  readonly cheapestAt: (day: number, room: number) => PricedPlacement;
}

export function placesFor(instance: Instance, solution: Solution, patient: number): Places {
  const others = arrange(instance, { ...solution, admissions: solution.admissions.with(patient, null) });
  const vacancies = vacanciesIn(others);
  const vacancyOn = cached((day: number) => vacancies(instance.patients[patient], day));
  const present = solution.admissions[patient];
  const presentCosts = present ? admissionCosts(vacancyOn(present.day), present, new Map()) : null;
  const placementsOn = cached((day: number) => placementsIn(vacancyOn(day), presentCosts));
  return {
    vacancyOn,
    obstaclesAt: (day, room) => obstaclesIn(vacancyOn(day), room),
    cheapestAt: (day, room) => placementsOn(day)(room),
  };
}
