import { expect, test } from "vitest";
import { parseInstance } from "../reading/read-instance.ts";
import { parseSolution } from "../reading/read-solution.ts";
import { sample } from "../testing/samples.ts";
import { formatSolution } from "./format-solution.ts";

const instance = parseInstance(sample("instance"), "ward.json");
const solution = parseSolution(sample("solution"), "sol.json", instance);

test("writes the official format", () => {
  expect(JSON.parse(formatSolution(instance, solution))).toEqual(JSON.parse(sample("solution")));
});

test("the order of the assignments makes no difference", () => {
  const reversed = { ...solution, assignments: solution.assignments.toReversed() };
  expect(formatSolution(instance, reversed)).toBe(formatSolution(instance, solution));
});

test("of two listings of a room-shift, the last stays the last", () => {
  const assignments = [3, 0].map((nurse) => ({ nurse, day: 0, shift: 0, room: 0 }));
  const text = formatSolution(instance, { ...solution, assignments });
  expect(parseSolution(text, "sol.json", instance).assignments).toEqual(assignments);
});
