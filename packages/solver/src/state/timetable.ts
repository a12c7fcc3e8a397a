import { needsBed, type Ward } from "@ihtc/ward";
import type { SolverParams } from "../params/params.ts";
import { createBedPool } from "./bed-pool.ts";
import { createBeds } from "./beds.ts";
import { createCareFinder } from "./care-finder.ts";
import { createMismatch } from "./mismatch.ts";
import { createNursing } from "./nursing.ts";
import { createNursingEstimate } from "./nursing-estimate.ts";
import { createObjective, TOO_EXPENSIVE } from "./objective.ts";
import { ANY_ROOM, type FinishedPlan, firstGenders, type Plan } from "./plan.ts";
import { exactScoring, type Scoring } from "./scoring.ts";
import { createStays } from "./stays.ts";
import { createSurgeries } from "./surgeries.ts";

/**
 * The state of one search: every layer of the cost, kept up to date move by move.
 *
 * The layers are closures over their arrays, not classes. A thread makes each of them once, so the
 * compiler takes the arrays' addresses and lengths for constants.
 */
export type Timetable = ReturnType<typeof createTimetable>;

export function createTimetable(ward: Ward, params: SolverParams) {
  const { out, patients, persons, rooms, shifts } = ward;
  const scoring = exactScoring(ward);
  const objective = createObjective(ward);
  const stays = createStays(ward);
  const beds = createBeds(ward, stays, objective);
  const pool = createBedPool(ward, stays, objective);
  const surgeries = createSurgeries(ward, objective);
  const nursing = createNursing(ward, scoring, stays, beds, objective);
  const careFinder = createCareFinder(ward, scoring, stays, beds, nursing, params["care.carryNurses"]);
  const estimate = createNursingEstimate(ward, stays, objective, params["ward.estimateNursing"]);
  const mismatch = createMismatch(ward, stays, objective);

  /** Takes a person out of bed. The surgery stays booked. */
  function lift(person: number): void {
    const day = stays.day[person];
    if (day === out) return;
    if (scoring.hasRooms) beds.vacate(person, day, stays.room[person]);
    else pool.book(person, day, -1);
    if (scoring.isExact) nursing.care(person, day, stays.room[person], -1);
    else estimate.care(person, day, -1);
    if (scoring.hasMismatch) mismatch.book(person, day, stays.room[person], -1);
    stays.day[person] = out;
  }

  /** Puts a lifted person in a room, with the nurses that it has. */
  function place(person: number, day: number, room: number): void {
    if (day === out) return;
    stays.day[person] = day;
    stays.room[person] = room;
    if (scoring.hasRooms) beds.enter(person, day, room);
    else pool.book(person, day, 1);
    if (scoring.isExact) nursing.care(person, day, room, 1);
    else estimate.care(person, day, 1);
    if (scoring.hasMismatch) mismatch.book(person, day, room, 1);
  }

  /** The same, but days alone get nurses who suit the person. */
  function placeWithNurses(person: number, day: number, room: number): void {
    if (scoring.isExact && day !== out) {
      careFinder.quote(person, day, room, TOO_EXPENSIVE);
      careFinder.staff(person, day, room);
    }
    place(person, day, room);
  }

  /** `ANY_ROOM` if no room can hold the patient. */
  function cheapestRoom(patient: number, day: number): number {
    let cheapest = ANY_ROOM;
    let least = TOO_EXPENSIVE;
    for (let room = 0; room < rooms; room++) {
      if (!ward.isPossibleRoom[patient * rooms + room] || !beds.canHold(patient, day, room)) continue;
      const cost = beds.quote(patient, day, room, least);
      if (cost < least) [cheapest, least] = [room, cost];
    }
    return cheapest;
  }

  function loadPerson(person: number, plan: Plan): void {
    const day = plan.day[person];
    if (day === out) return;
    let room = plan.room[person];
    if (scoring.hasRooms) {
      if (room === ANY_ROOM) room = cheapestRoom(person, day);
      if (room === ANY_ROOM || !beds.canHold(person, day, room)) return;
    }
    if (person < patients) surgeries.move(person, out, day);
    (plan.nurseOf ? place : placeWithNurses)(person, day, room);
  }

  /** While every patient waits. */
  function changeScoring(wanted: Scoring, plan: Plan): void {
    const { forecast, guidance, shadowShare, hasRooms } = Object.assign(scoring, wanted);
    if (forecast && params["ward.estimateNursing"]) estimate.likely.set(forecast.nursing);
    if (forecast) mismatch.expect(forecast.scarcity);
    if (guidance) surgeries.shadowCost.set(guidance.shadowCosts.map((cost) => shadowShare * cost));
    else surgeries.shadowCost.fill(0);
    const genders = scoring.hasRoomGenders ? (plan.genders ?? firstGenders(ward)) : undefined;
    pool.reset(forecast?.beds ?? [], genders);
    beds.reserve(hasRooms ? genders : undefined);
  }

  function load(plan: Plan, wanted: Scoring): void {
    for (let person = 0; person < persons; person++) {
      if (person < patients) surgeries.move(person, stays.day[person], out);
      lift(person);
    }
    changeScoring(wanted, plan);
    plan.nurseOf?.forEach((nurse, roomShift) => {
      nursing.assign(Math.floor(roomShift / shifts), roomShift % shifts, nurse);
    });
    stays.settledDay.fill(out);
    objective.loadPrices(plan.prices, scoring.lowestPrice);
    // Those who cannot wait go first, so that they always find a bed.
    const turnOf = (person: number): number => (needsBed(ward, person) ? -1 : plan.day[person]);
    const arrivals = [...plan.day.keys()].sort((a, b) => turnOf(a) - turnOf(b) || b - a);
    for (const person of arrivals) loadPerson(person, plan);
    nursing.keep();
    for (let day = 0; day < ward.days; day++) surgeries.theaters.review(day, scoring.isExact);
  }

  function save(): Plan {
    return {
      day: stays.day.slice(),
      room: stays.room.slice(),
      nurseOf: scoring.isExact ? nursing.nurseOf.slice() : null,
      genders: scoring.hasRoomGenders ? pool.genders.slice() : undefined,
      prices: objective.exactPrice.slice(),
    };
  }

  /** Needs exact scoring. */
  function finish(): FinishedPlan {
    const { cost, violations } = objective.totals;
    const theater = surgeries.theaters.assign();
    return { ...save(), nurseOf: nursing.nurseOf.slice(), theater, cost, violations };
  }

  const layers = { objective, stays, beds, pool, surgeries, nursing, careFinder, estimate, mismatch };
  return { ward, scoring, ...layers, lift, place, placeWithNurses, load, save, finish };
}
