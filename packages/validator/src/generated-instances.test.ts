import {
  formatInstance,
  formatSolution,
  generateWithSolution,
  parseInstance,
  parseSolution,
} from "@ihtc/model";
import fc from "fast-check";
import { expect, test } from "vitest";
import { validate } from "./validate.ts";

const between = (min, max) => fc.integer({ min, max });

/** Through the files, as a user would get them. */
function expectFeasible(options) {
  const generated = generateWithSolution(options);
  const instance = parseInstance(formatInstance(generated.instance), "instance");
  const solution = parseSolution(formatSolution(instance, generated.solution), "solution", instance);
  expect(validate(instance, solution)).toMatchObject({ violations: 0, warnings: [] });
}

test("a generated instance of any shape has a feasible solution", () => {
  const shapes = fc.record(
    {
      patients: between(0, 80),
      days: between(1, 21),
      seed: fc.nat(),
      shifts: between(1, 4),
      rooms: between(1, 6),
      bedsPerRoom: between(1, 20),
      occupants: between(0, 30),
      skillLevels: between(1, 5),
      ageGroups: between(1, 5),
    },
    { requiredKeys: ["patients", "days", "seed"] },
  );
  fc.assert(fc.property(shapes, expectFeasible), { seed: 1, numRuns: 200 });
});

test("so has one of ten times the official size", () => {
  expectFeasible({ patients: 5000, days: 28 });
});
