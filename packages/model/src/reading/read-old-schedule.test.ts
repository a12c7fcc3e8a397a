import { expect, test } from "vitest";
import { refusal } from "../../../disk/src/testing/files.ts";
import { generateWithSolution } from "../generator/generate.ts";
import { fittingPart } from "../old-schedule.ts";
import { edited, sample } from "../testing/samples.ts";
import { formatSolution } from "../writing/format-solution.ts";
import { parseInstance } from "./read-instance.ts";
import { parseOldSchedule } from "./read-old-schedule.ts";
import { parseSolution } from "./read-solution.ts";

const instance = parseInstance(sample("instance"), "ward.json");
const solution = parseSolution(sample("solution"), "sol.json", instance);
const read = (changes, ward = instance) =>
  parseOldSchedule(edited("solution", changes), "old.json", ward, { daysPassed: 0 });

test("a schedule that still fits is read as the solution that it is", () => {
  expect(read({})).toEqual({ ...solution, misfits: [] });
});

test("people are matched by id, wherever they stand, and new ones are not admitted", () => {
  const patients = [{ ...instance.patients[0], id: "emergency" }, ...instance.patients.toReversed()];
  expect(read({}, { ...instance, patients }).admissions).toEqual([null, ...solution.admissions.toReversed()]);
});

test.each([
  [{ "patients.0.room": "r9" }, { day: 0, room: "r9", theater: 0 }, "room r9"],
  [{ "patients.0.operating_theater": "t9" }, { day: 0, room: 0, theater: "t9" }, "theater t9"],
  [{ "patients.0.admission_day": 3 }, { day: 3, room: 0, theater: 0 }, "day 3"],
])("%j keeps the rest of the admission", (changes, admission, gone) => {
  const old = read(changes);
  expect(old.admissions[0]).toEqual(admission);
  expect(old.misfits).toEqual([`${gone} is gone, and was planned for p0`]);
  expect(fittingPart(instance, old)).toEqual({ ...solution, admissions: solution.admissions.with(0, null) });
});

test.each([
  [
    { "patients.0.id": "p8", "patients.3.id": "p9" },
    ["patient p8 is gone, and was planned for day 0", "patient p9 is gone"],
    0,
  ],
  [{ "patients.0.id": "a0" }, ["patient a0 has become an occupant, and was planned for day 0"], 0],
  [{ "nurses.0.id": "n9" }, ["nurse n9 is gone, and was planned for 3 room-shifts"], 3],
  [{ "nurses.1.assignments.0.shift": "noon" }, ["shift noon is gone, and was planned for 2 room-shifts"], 2],
  [{ "nurses.1.assignments.0.day": 7 }, ["day 7 is gone, and was planned for 2 room-shifts"], 2],
  [
    { "nurses.1.assignments.0.rooms.0": "r9", "patients.1.room": "r9" },
    ["room r9 is gone, and was planned for p1 and 1 room-shift"],
    1,
  ],
])("%j is listed", (changes, misfits, lost) => {
  const old = read(changes);
  expect(old.misfits).toEqual(misfits);
  expect(fittingPart(instance, old).assignments).toHaveLength(solution.assignments.length - lost);
});

test("a damaged file, and one for another ward, are refused", () => {
  expect(refusal(() => read({ "patients.0.admission_day": -2 }))).toContain("a whole day from 0 on");
  expect(refusal(() => read({ "patients.0.id": "p9", "patients.1.id": "p9" }))).toContain("a second time");
  const other = generateWithSolution({ patients: 20, days: 7 });
  const text = formatSolution(other.instance, other.solution);
  expect(refusal(() => parseOldSchedule(text, "old.json", instance))).toContain("another instance");
});
