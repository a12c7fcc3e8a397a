import { generateWithSolution } from "@ihtc/model";
import { daysBetween } from "@ihtc/schedule-view";
import { arrange, placesFor, validate } from "@ihtc/validator";
import { expect, test } from "vitest";
import { assignNurse, changeTheater, movePatient, setPin, setToday } from "./edits.ts";
import { placesOn } from "./places.ts";
import { openDocuments } from "./work.ts";

const documents = generateWithSolution({ patients: 24, days: 7, rooms: 5, seed: 2 });
const start = openDocuments({ ...documents, wardName: "ward.json", scheduleName: "schedule.json" });
const { instance, solution } = start;
const first = solution.admissions.findIndex((admission) => admission?.day < 3);
const score = (work) => validate(work.instance, work.solution);

test("a place's price is what the validator gives after the move, and a blocked place breaks a rule", () => {
  const seen = { open: 0, blocked: 0 };
  for (const patient of instance.patients.keys()) {
    const choices = placesFor(instance, solution, patient);
    for (const place of daysBetween(0, instance.days).flatMap((day) =>
      placesOn(start, patient, choices, day),
    )) {
      if (place.isPresent) continue;
      const { feasible, cost, counts } = score(movePatient(start, patient, place));
      if (place.blockedBy) expect(counts[place.blockedBy]).toBeGreaterThan(0);
      else expect([feasible, cost - score(start).cost]).toEqual([true, place.costChange]);
      seen[place.blockedBy ? "blocked" : "open"]++;
    }
  }
  expect(Math.min(seen.open, seen.blocked)).toBeGreaterThan(20);
});

test("a move pins the patient, and leaves no nurse on an empty room", () => {
  const moved = movePatient(start, first, "waiting list");
  expect([...moved.pins]).toEqual([instance.patients[first].id]);
  const { roomDays } = arrange(instance, moved.solution);
  expect(
    moved.solution.assignments.filter(({ room, day }) => roomDays[room][day].stays.length === 0),
  ).toEqual([]);
  expect(setPin(moved, first, false).pins.size).toBe(0);
});

test("a room has one nurse after a change, however often it was listed", () => {
  const { nurse, ...at } = solution.assignments[0];
  const twice = {
    ...start,
    solution: { ...solution, assignments: [...solution.assignments, { ...at, nurse }] },
  };
  expect(score(assignNurse(twice, at, nurse))).toMatchObject({ warnings: [], cost: score(start).cost });
  expect(score(assignNurse(twice, at, null)).counts.UncoveredRoom).toBe(1);
});

test("no edit changes the past", () => {
  const later = setToday(start, 3);
  const coming = solution.admissions.findIndex((admission) => admission?.day >= 3);
  for (const change of [
    () => movePatient(later, first, { day: 4, room: 0 }),
    () => movePatient(later, first, "waiting list"),
    () => movePatient(later, coming, { day: 2, room: 0 }),
    () => changeTheater(later, first, 0),
    () => assignNurse(later, { room: 0, day: 2, shift: 0 }, 0),
  ])
    expect(change).toThrow("The past is locked");
  const past = (work) => work.solution.assignments.filter(({ day }) => day < 3);
  expect(past(movePatient(later, coming, "waiting list"))).toEqual(past(start));
});
