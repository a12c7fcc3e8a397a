import { diff } from "@ihtc/validator";
import { expect, test } from "vitest";
import { admitting, at, sound, ward } from "../../validator/src/testing/small-ward.ts";
import { scheduleSheets } from "./sheets.ts";

const rowsOf = (solution, changes = null) =>
  Object.fromEntries(scheduleSheets(ward, solution, "ward", changes).map(({ name, rows }) => [name, rows]));

test("the four sheets of a feasible schedule", () => {
  const { Nurses, ...others } = rowsOf(sound);
  expect(others).toEqual({
    Admissions: [
      [0, "p0", "r0", "t0", "s0", "A", "adult", 2, 0, 1],
      [1, "p1", "r1", "t0", "s0", "B", "adult", 3, 0, 2],
      [1, "p2", "r1", "t0", "s0", "B", "infant", 1, 1, null],
      ["not admitted", "p3", null, null, "s0", "A", "adult", 2, 1, null],
    ],
    Beds: [
      ["r0", "bed 1", "a0", "a0", null],
      ["r0", "bed 2", "p0", "p0", null],
      ["r1", "bed 1", null, "p1", "p1"],
      ["r1", "bed 2", null, "p2", null],
    ],
    Theaters: [
      [0, "t0", "s0", "p0", "r0", 120, 360],
      [1, "t0", "s0", "p1", "r1", 180, 300],
      [1, "t0", "s0", "p2", "r1", 60, 240],
    ],
  });
  expect(Nurses).toHaveLength(12);
  expect(Nurses).toContainEqual([0, "early", "n3", null, null]);
  expect(Nurses).toContainEqual([1, "late", "n1", "r0, r1", "a0, p0, p1, p2"]);
});

test("an infeasible schedule says so first, and changes come last", () => {
  const solution = { ...admitting(2, at(1, 0)), assignments: sound.assignments.slice(1) };
  const sheets = rowsOf(solution, diff(ward, sound, solution));
  expect(Object.keys(sheets)).toEqual(["Violations", "Admissions", "Beds", "Theaters", "Nurses", "Changes"]);
  expect(sheets.Violations.map(([name]) => name)).toEqual(["RoomGenderMix", "RoomCapacity", "UncoveredRoom"]);
  expect(sheets.Beds).toContainEqual(["r0", "no bed", null, "p2", null]);
  expect(sheets.Nurses).toContainEqual([0, "early", "no nurse", "r0", "a0, p0"]);
  expect(sheets.Changes).toContainEqual(["Patient", "p2 moves from room r1 to room r0"]);
});
