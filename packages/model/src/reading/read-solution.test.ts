import { expect, test } from "vitest";
import { refusal, withWarnings } from "../../../disk/src/testing/files.ts";
import { generateWithSolution } from "../generator/generate.ts";
import { edited, sample } from "../testing/samples.ts";
import { formatSolution } from "../writing/format-solution.ts";
import { parseInstance } from "./read-instance.ts";
import { parseSolution } from "./read-solution.ts";

const instance = parseInstance(sample("instance"), "ward.json");
const parse = (text) => withWarnings((options) => parseSolution(text, "sol.json", instance, options));
const read = (changes) => parse(edited("solution", changes));
const clean = read({}).result;

test("ids become indices", () => {
  expect(clean.admissions).toEqual([
    { day: 0, room: 0, theater: 0 },
    { day: 1, room: 1, theater: 0 },
    { day: 1, room: 1, theater: 0 },
    null,
  ]);
  expect(clean.assignments.at(-1)).toEqual({ nurse: 3, day: 2, shift: 0, room: 1 });
});

test.each([null, -1, "-1", "None", "NONE", "null"])("%j means not admitted, with a warning", (day) => {
  expect(read({ "patients.3.admission_day": day })).toEqual({
    result: clean,
    warnings: [expect.stringMatching(/p3.*official validator would refuse/)],
  });
});

test("days as text get one warning between them", () => {
  expect(read({ "patients.1.admission_day": "1", "nurses.0.assignments.2.day": "2" })).toEqual({
    result: clean,
    warnings: [expect.stringContaining("and 1 more")],
  });
});

test("nurses, shifts and rooms may be null or left out", () => {
  const { result, warnings } = parse(
    '{"nurses": [{"id": "n0"}, {"id": "n1", "assignments": [{"day": 0, "shift": "late", "rooms": null}]}]}',
  );
  expect([result, warnings]).toEqual([{ admissions: [null, null, null, null], assignments: [] }, []]);
});

test("a misspelt list is not taken for an empty one in silence", () => {
  expect(parse('{"patients": [], "Nurses": []}').warnings).toEqual([expect.stringContaining('"Nurses"')]);
});

test.each([
  [{ "patients.0.admission_day": -2 }, "patients[0] (p0): admission_day is -2"],
  [{ "patients.0.admission_day": undefined }, "admission_day is missing"],
  [{ "patients.0.admission_day": "" }, 'admission_day is ""'],
  [{ "patients.0.room": "none" }, 'room is "none", but the instance has no such room; it has r0, r1'],
  [{ "patients.0.id": "p9" }, "no such patient"],
  [{ "patients.0.id": "a0" }, "is an occupant"],
  [{ "nurses.1.assignments.0.day": 3 }, "nurses[1] (n1): assignments[0].day is 3"],
  [{ "nurses.1.assignments.0.rooms": "r0" }, "must be a list"],
])("%j is refused", (changes, message) => {
  expect(refusal(() => read(changes))).toContain(message);
});

test("the wrong kind of file, and a solution for another instance, each get their own message", () => {
  const other = generateWithSolution({ patients: 20, days: 7 });
  expect(refusal(() => parse(formatSolution(other.instance, other.solution)))).toContain("another instance");
  expect(refusal(() => parse(sample("instance")))).toContain("this is an instance");
  expect(refusal(() => parse("[]"))).toContain("holds a list");
});
