import { cached, sum } from "@ihtc/basics";
import type { Admission, NurseAssignment } from "@ihtc/model";
import { TeamSearch } from "@ihtc/team-search";
import { bySoftConstraint } from "../constraints.ts";
import { nursesIn } from "../schedule.ts";
import { type AddedNurses, admissionCosts, type Costs, shiftCost, surgeryCost } from "./added-costs.ts";
import { dayAndShift, theaterMinutesLeft, unstaffedShifts, type Vacancy } from "./vacancy.ts";

export interface PricedPlacement extends Admission {
  /** For the shifts in which the room had no nurse. */
  readonly assignments: readonly NurseAssignment[];
  readonly costs: Costs;
  /** The sum of `costs`. */
  readonly costChange: number;
  /** False if the search for those nurses was cut short. */
  readonly proven: boolean;
}

/** Enough for stays of some weeks in an empty ward. */
const MOST_NODES = 5000;

/**
 * Returns a function for the cheapest theater and missing nurses in any room. Listed nurses keep their rooms.
 * `present` is what the patient adds to the cost in the place that is given up, if there is one.
 */
export function placementsIn(vacancy: Vacancy, present: Costs | null): (room: number) => PricedPlacement {
  const { day } = vacancy;
  const theater = bestTheater(vacancy);
  const nursesFor = createNurseChooser(vacancy);
  return (room) => {
    const { added, proven } = nursesFor(room);
    const own = admissionCosts(vacancy, { day, room, theater }, added);
    const costs = bySoftConstraint(({ name }) => own[name] - (present?.[name] ?? 0));
    const assignments = [...added].map(([shift, nurse]) => ({ nurse, ...dayAndShift(vacancy, shift), room }));
    return { day, room, theater, assignments, costs, costChange: sum(Object.values(costs)), proven };
  };
}

/** The cheapest of those with the least overtime. */
function bestTheater(vacancy: Vacancy): number {
  const { instance, patient } = vacancy;
  const overtime = instance.theaters.map((_, theater) =>
    Math.max(0, patient.surgeryMinutes - theaterMinutesLeft(vacancy, theater)),
  );
  const least = Math.min(...overtime);
  const costs = overtime.map((minutes, theater) =>
    minutes === least ? surgeryCost(vacancy, theater) : Number.POSITIVE_INFINITY,
  );
  return costs.indexOf(Math.min(...costs));
}

function createNurseChooser(vacancy: Vacancy): (room: number) => { added: AddedNurses; proven: boolean } {
  const { instance, onDuty } = vacancy;
  const offers = sum(onDuty.map(({ size }) => size));
  const capacity = { nurses: instance.nurses.length, shifts: onDuty.length, offers };
  const search = new TeamSearch(capacity, instance.weights.continuity);
  const offersIn = cached((shift: number) =>
    [...onDuty[shift].values()].map((duty) => [duty.nurse, shiftCost(vacancy, duty)]),
  );
  const choose = cached((shifts: readonly number[], met: readonly number[]) => {
    search.offers.clear();
    for (const shift of shifts) {
      search.offers.nextShift();
      for (const [nurse, cost] of offersIn(shift)) search.offers.add(nurse, cost);
    }
    const { nurses, bound, cost } = search.run(MOST_NODES, met);
    return { added: new Map(shifts.map((shift, at) => [shift, nurses[at]])), proven: bound > cost - 1 };
  });
  return (room) =>
    choose(
      unstaffedShifts(vacancy, room).filter((shift) => onDuty[shift].size > 0),
      nursesIn(vacancy.daysIn(room)),
    );
}
