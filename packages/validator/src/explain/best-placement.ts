import type { Admission, NurseAssignment } from "@ihtc/model";
import type { SoftConstraintName } from "../finding.ts";
import { cheapestNurses, type Effort } from "./cheapest-nurses.ts";
import { roomTakes, theaterTakes } from "./obstacles.ts";
import { dayAndShift, unstaffedShifts, type Vacancy } from "./vacancy.ts";

/** Weighted. A constraint that is left out costs nothing. */
export type AddedCosts = Partial<Record<SoftConstraintName, number>>;

export interface PricedPlacement extends Admission {
  /** For the shifts in which the room had no nurse. */
  readonly assignments: readonly NurseAssignment[];
  /** On top of the schedule without the patient. */
  readonly costs: AddedCosts;
  /** False if the search for those nurses was cut short. */
  readonly proven: boolean;
}

/** Enough for stays of some weeks in an empty ward, and spent within a few tenths of a second. */
const EFFORT_PER_DAY = 10_000_000;

/** The cheapest room, theater and missing nurses, on a day with no obstacle. Listed nurses keep their rooms. */
export function bestPlacement(vacancy: Vacancy): PricedPlacement {
  const { instance, patient, day } = vacancy;
  const theater = [...instance.theaters.keys()]
    .filter((candidate) => theaterTakes(vacancy, candidate))
    .reduce((a, b) => (total(theaterCosts(vacancy, b)) < total(theaterCosts(vacancy, a)) ? b : a));
  const effort = { left: EFFORT_PER_DAY };
  const { room, added } = bestRoom(vacancy, effort);
  return {
    day,
    room,
    theater,
    assignments: [...added].map(([shift, nurse]) => ({ nurse, ...dayAndShift(vacancy, shift), room })),
    costs: {
      ...roomCosts(vacancy, room, added),
      ...theaterCosts(vacancy, theater),
      PatientDelay: instance.weights.delay * (day - patient.releaseDay),
      ElectiveUnscheduledPatients: patient.mandatory ? 0 : -instance.weights.unscheduled,
    },
    proven: effort.left > 0,
  };
}

/** Nurses for a room's unstaffed shifts, by shift of the stay. */
type AddedNurses = ReadonlyMap<number, number>;

function bestRoom(vacancy: Vacancy, effort: Effort): { room: number; added: AddedNurses } {
  const { nurses, weights } = vacancy.instance;
  const rooms = [...vacancy.rooms.keys()]
    .filter((room) => roomTakes(vacancy, room))
    .map((room) => ({ room, fixedCost: total(roomCosts(vacancy, room, new Map())) }))
    .sort((a, b) => a.fixedCost - b.fixedCost);
  let best = { room: rooms[0].room, added: new Map<number, number>(), cost: Number.POSITIVE_INFINITY };
  const searched = new Set<string>();
  for (const { room, fixedCost } of rooms) {
    if (fixedCost >= best.cost) break;
    const shifts = unstaffedShifts(vacancy, room);
    const met = nursesMet(listingsOf(vacancy, room));
    // A room that lacks the same nurses as a cheaper one cannot overtake it.
    const need = `${shifts} ${[...met]}`;
    if (searched.has(need)) continue;
    searched.add(need);
    const offers = shifts.map((shift) =>
      [...vacancy.onDuty[shift].keys()].map((nurse) => ({
        nurse,
        cost: skillCost(vacancy, shift, [nurse]) + workloadCost(vacancy, shift, [nurse]),
      })),
    );
    const fees = nurses.map((_, nurse) => (met.has(nurse) ? 0 : weights.continuity));
    const choice = cheapestNurses(offers, fees, best.cost - fixedCost, effort);
    if (!choice) continue;
    const added = new Map(shifts.map((shift, at) => [shift, choice.nurses[at]]));
    best = { room, added, cost: fixedCost + choice.cost };
  }
  return best;
}

function theaterCosts({ instance: { weights }, patient, surgeries }: Vacancy, theater: number): AddedCosts {
  const own = surgeries.filter((surgery) => surgery.patient.surgeon === patient.surgeon);
  const isNewTo = (some: typeof surgeries): boolean => some.every((surgery) => surgery.theater !== theater);
  return {
    OpenOperatingTheater: isNewTo(surgeries) ? weights.openTheater : 0,
    SurgeonTransfer: own.length > 0 && isNewTo(own) ? weights.surgeonTransfer : 0,
  };
}

function roomCosts(vacancy: Vacancy, room: number, added: AddedNurses): AddedCosts {
  const { instance, patient } = vacancy;
  const listings = listingsOf(vacancy, room);
  for (const [shift, nurse] of added) listings[shift] = [nurse];
  const ageSteps = vacancy.rooms[room].map(({ stays }) => {
    const ages = stays.map(({ person }) => person.ageGroup);
    if (ages.length === 0) return 0;
    return Math.max(0, Math.min(...ages) - patient.ageGroup, patient.ageGroup - Math.max(...ages));
  });
  return {
    RoomAgeMix: instance.weights.ageMix * total(ageSteps),
    RoomSkillLevel: total(listings.map((listed, shift) => skillCost(vacancy, shift, listed))),
    ContinuityOfCare: instance.weights.continuity * nursesMet(listings).size,
    ExcessiveNurseWorkload: total(listings.map((listed, shift) => workloadCost(vacancy, shift, listed))),
  };
}

/** By shift of the stay. */
function listingsOf({ rooms }: Vacancy, room: number): (readonly number[])[] {
  return rooms[room].flatMap(({ shifts }) => shifts.map(({ listings }) => listings));
}

function nursesMet(listings: readonly (readonly number[])[]): Set<number> {
  return new Set(listings.flatMap((listed) => listed.slice(-1)));
}

function skillCost({ instance, patient }: Vacancy, shift: number, listed: readonly number[]): number {
  const nurse = listed.at(-1);
  if (nurse === undefined) return 0;
  return instance.weights.skill * Math.max(0, patient.skillRequired[shift] - instance.nurses[nurse].skill);
}

/** Every listing of the room carries the workload, and a nurse who is off the roster has no limit. */
function workloadCost(
  { instance, patient, onDuty }: Vacancy,
  shift: number,
  listed: readonly number[],
): number {
  let excess = 0;
  for (const nurse of new Set(listed)) {
    const load = patient.workload[shift] * listed.filter((other) => other === nurse).length;
    excess += Math.max(0, load - (onDuty[shift].get(nurse) ?? load));
  }
  return instance.weights.workload * excess;
}

export function total(costs: AddedCosts | readonly number[]): number {
  return Object.values<number>(costs).reduce((sum, cost) => sum + cost, 0);
}
