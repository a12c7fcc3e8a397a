// Checks what `explain` claims against the validator, by making every placement.

import { generateWithSolution } from "@ihtc/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isViolation, softConstraints } from "../constraints.ts";
import { admitting } from "../testing/small-ward.ts";
import { validate } from "../validate.ts";
import { explain } from "./explain.ts";
import { placesFor } from "./places.ts";

const MOST_STAFFINGS = 64;
const between = (min, max) => fc.integer({ min, max });

const cases = fc
  .record({
    shape: fc.record({
      patients: between(2, 12),
      days: between(2, 5),
      seed: fc.nat(),
      shifts: between(1, 2),
      rooms: between(1, 4),
      bedsPerRoom: between(1, 3),
      occupants: between(0, 3),
    }),
    damage: fc.constantFrom("none", "none", "roster", "schedule"),
    random: fc.infiniteStream(fc.noBias(fc.nat(9999))),
  })
  .map(({ shape, damage, random }) => wardOf(shape, damage, (count) => random.next().value % count));

/** A generated ward with scarce theaters and nurses, and a schedule that may be infeasible in every way. */
function wardOf(shape, damage, draw) {
  const { instance: plain, solution } = generateWithSolution(shape);
  const { days, rooms, patients, theaters, nurses } = plain;
  const isKept = () => damage !== "roster" || draw(2) === 0;
  const instance = {
    ...plain,
    weights: Object.fromEntries(Object.entries(plain.weights).map(([name, weight]) => [name, weight || 1])),
    theaters: [
      ...theaters,
      { id: "spare", availableMinutes: Array.from({ length: days }, () => 150 * draw(3)) },
    ],
    nurses: [...nurses, ...nurses.map((nurse) => ({ ...nurse, id: `${nurse.id}b`, skill: draw(3) }))].map(
      (nurse) => ({
        ...nurse,
        roster: nurse.roster.filter(isKept).map((duty) => ({ ...duty, maxLoad: draw(12) })),
      }),
    ),
  };
  const patient = draw(patients.length);
  if (damage !== "schedule") return { instance, solution, patient };
  const anywhere = () => ({
    day: draw(days),
    room: draw(rooms.length),
    theater: draw(instance.theaters.length),
  });
  const admissions = solution.admissions.map((admission) => [admission, null, anywhere()][draw(3)]);
  const assignments = solution.assignments.flatMap((one) =>
    [[], [one], [one], [one, one], [one, { ...one, nurse: draw(nurses.length) }]].at(draw(5)),
  );
  return { instance, solution: { admissions, assignments }, patient };
}

/** Every room and theater on a day, each with the hard findings that the patient has a part in. */
function placementsOn(day, { instance, solution, patient }) {
  const { id, surgeon, lengthOfStay } = instance.patients[patient];
  const without = validate(instance, admitting(patient, null, solution)).findings.map(
    ({ message }) => message,
  );
  return instance.rooms.flatMap((_, room) =>
    instance.theaters.map((_, theater) => {
      const placed = admitting(patient, { day, room, theater }, solution);
      const own = validate(instance, placed)
        .findings.filter(isViolation)
        .filter((found) => {
          if (found.patient) return found.patient === id;
          if (found.surgeon) return found.surgeon === instance.surgeons[surgeon].id && found.day === day;
          if (found.theater) return found.theater === instance.theaters[theater].id && found.day === day;
          if (found.shift) return !without.includes(found.message);
          return found.room === instance.rooms[room].id && found.day >= day && found.day < day + lengthOfStay;
        });
      const gaps = own.filter(({ shift }) => shift).map((gap) => listingsFor(instance, room, gap));
      const faults = own.filter((found) => !found.shift || listingsFor(instance, room, found).length === 0);
      return { placed, gaps, faults, broken: faults.map(({ constraint }) => constraint) };
    }),
  );
}

function listingsFor({ nurses, shiftTypes }, room, gap) {
  const [day, shift] = [gap.day, shiftTypes.indexOf(gap.shift)];
  return nurses.flatMap(({ roster }, nurse) =>
    roster.some((duty) => duty.day === day && duty.shift === shift) ? { nurse, day, shift, room } : [],
  );
}

const staffed = (solution, added) => ({ ...solution, assignments: [...solution.assignments, ...added] });

function expectBlocked({ blockedBy, reasons, costChange }, placements, { surgeryMinutes }) {
  expect(costChange).toBeNull();
  const blocksAll = (names) => placements.every(({ broken }) => broken.some((name) => names.includes(name)));
  expect(blocksAll(blockedBy)).toBe(true);
  const met = [...new Set(placements.flatMap(({ broken }) => broken))];
  const subsets = met.reduce((sets, name) => sets.flatMap((set) => [set, [...set, name]]), [[]]);
  const decisive = met.filter((name) => subsets.some((set) => !blocksAll(set) && blocksAll([...set, name])));
  expect(blockedBy.toSorted()).toEqual(decisive.sort());

  const amounts = (name) =>
    placements.map(({ faults }) => faults.find(({ constraint }) => constraint === name)?.amount);
  for (const [name, subject] of [
    ["SurgeonOvertime", "surgeon"],
    ["OperatingTheaterOvertime", "the freest theater"],
  ]) {
    if (!blockedBy.includes(name)) continue;
    const left = Math.max(0, surgeryMinutes - Math.min(...amounts(name)));
    expect(reasons.find((reason) => reason.startsWith(subject))).toContain(
      `has ${left} of the ${surgeryMinutes} `,
    );
  }
  for (const [name, state] of [
    ["RoomCapacity", "full"],
    ["RoomGenderMix", "with gender ."],
    ["PatientRoomCompatibility", "incompatible"],
    ["UncoveredRoom", "with no nurse [a-z ]+"],
  ]) {
    if (!blockedBy.includes(name)) continue;
    const faults = placements.flatMap((one) => one.faults).filter(({ constraint }) => constraint === name);
    const [{ room, day }] = faults;
    const rooms = new Set(faults.map((fault) => fault.room)).size;
    const when = state === "incompatible" ? "" : ` on days? ${day}`;
    expect(reasons.at(-1)).toMatch(new RegExp(` ${rooms} rooms? ${state} \\(${room}${when}\\b`));
  }
}

function expectBest({ day, costChange, best }, placements, { instance, solution, patient }) {
  const indexOf = (list, id) => instance[list].findIndex((thing) => thing.id === id);
  const [room, theater] = [indexOf("rooms", best.room), indexOf("theaters", best.theater)];
  const added = best.nurses.map((duty) => ({
    nurse: indexOf("nurses", duty.nurse),
    day: duty.day,
    shift: instance.shiftTypes.indexOf(duty.shift),
    room,
  }));
  const present = validate(instance, solution);
  const without = validate(instance, admitting(patient, null, solution));
  const made = validate(instance, staffed(admitting(patient, { day, room, theater }, solution), added));
  expect(made.violations).toBe(without.violations - Number(instance.patients[patient].mandatory));
  expect(made.cost - present.cost).toBe(costChange);
  for (const name of Object.keys(made.costs))
    expect(made.costs[name] - present.costs[name], name).toBe(best.costChanges[name] ?? 0);

  expect(best.proven).toBe(true);
  for (const { placed, gaps } of placements.filter(({ broken }) => broken.length === 0)) {
    const staffings = gaps.reduce(
      (some, listings) =>
        some.flatMap((one) => listings.map((next) => [...one, next])).slice(0, MOST_STAFFINGS),
      [[]],
    );
    const least = Math.min(...staffings.map((one) => validate(instance, staffed(placed, one)).cost));
    expect(least).toBeGreaterThanOrEqual(made.cost);
  }
}

test("a day is blocked by what rules out every placement, and otherwise none is cheaper than the one named", () => {
  const seen = new Set();
  const holds = (ward) => {
    const patient = ward.instance.patients[ward.patient];
    const { days } = explain(ward.instance, ward.solution, patient.id);
    expect(days.map(({ day }) => day)).toEqual([...Array(ward.instance.days).keys()]);
    for (const one of days) {
      const placements = placementsOn(one.day, ward);
      if (one.blockedBy.length > 0) expectBlocked(one, placements, patient);
      else expectBest(one, placements, ward);
      for (const name of [...one.blockedBy, ...Object.keys(one.best?.costChanges ?? {})]) seen.add(name);
      if (one.best?.nurses.length > 0) seen.add("nurses added");
    }
  };
  fc.assert(fc.property(cases, holds), { seed: 1, numRuns: 150, endOnFailure: true });
  // Seven hard constraints can block a day, and every soft one can change.
  expect(seen.size).toBe(7 + softConstraints.length + 1);
});

test("every place has the validator's price, and has obstacles if and only if it breaks a rule", () => {
  const holds = (ward) => {
    const { instance, solution, patient } = ward;
    const { cheapestAt, obstaclesAt } = placesFor(instance, solution, patient);
    const { cost } = validate(instance, solution);
    for (let day = 0; day < instance.days; day++) {
      const placements = placementsOn(day, ward);
      for (const room of instance.rooms.keys()) {
        const { theater, assignments, costChange } = cheapestAt(day, room);
        const { placed, broken } = placements[room * instance.theaters.length + theater];
        expect(validate(instance, staffed(placed, assignments)).cost - cost).toBe(costChange);
        expect(new Set(obstaclesAt(day, room).flatMap(({ constraints }) => constraints))).toEqual(
          new Set(broken),
        );
      }
    }
  };
  fc.assert(fc.property(cases, holds), { seed: 2, numRuns: 60 });
});
