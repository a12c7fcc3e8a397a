import { expect, test } from "vitest";
import { findPerson } from "./find-person.ts";

const shown = (id) => ({ person: { id }, patient: id.startsWith("a") ? null : {} });
const view = { people: ["a017", "p117", "p170", "p017", "P5", "p5", "Mary Okafor"].map(shown) };

test.each([
  ["p17", "p017"],
  [" P 017 ", "p017"],
  ["17", "p017"],
  ["a17", "a017"],
  ["p0", "p017"],
  ["p5", "p5"],
  ["okaf", "Mary Okafor"],
  ["p18", undefined],
  ["", undefined],
])("%j finds %s", (typed, id) => {
  expect(findPerson(view, typed).found?.person.id).toBe(id);
});
