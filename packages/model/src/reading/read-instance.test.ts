import { expect, test } from "vitest";
import { officialData, officialPath } from "../../../../test/official-data.ts";
import { refusal, withWarnings } from "../../../disk/src/testing/files.ts";
import { edited, sample } from "../testing/samples.ts";
import { formatInstance } from "../writing/format-instance.ts";
import { findInstanceFiles } from "./instance-files.ts";
import { parseInstance } from "./read-instance.ts";

const clean = parseInstance(sample("instance"), "ward.json");
const read = (changes) =>
  withWarnings((options) => parseInstance(edited("instance", changes), "ward.json", options));

test("ids become indices", () => {
  expect(clean.patients[1]).toEqual({
    id: "p1",
    mandatory: true,
    gender: "B",
    ageGroup: 1,
    lengthOfStay: 3,
    workload: [1, 1, 1, 3, 1, 2, 2, 1, 3],
    skillRequired: [0, 1, 0, 0, 0, 1, 0, 0, 0],
    releaseDay: 0,
    dueDay: 2,
    surgeryMinutes: 180,
    surgeon: 0,
    incompatibleRooms: [0],
  });
  expect(clean.nurses[2].roster[1]).toEqual({ day: 1, shift: 2, maxLoad: 5 });
});

test.each([
  { "patients.1.surgery_due_day": 40 },
  { "patients.0.incompatible_room_ids": undefined },
  { "patients.2.surgery_due_day": null },
  { "patients.2.workload_produced": [3, 1, 2, 9] },
  { comment: { anything: true } },
])("%j changes nothing, quietly", (changes) => {
  expect(read(changes)).toEqual({ result: clean, warnings: [] });
});

test.each([
  [
    { days: "3", "rooms.0.capacity": " 2" },
    'days is the text "3", and was read as a number (and 1 more like it)',
  ],
  [{ "patients.0.mandatory": "True", "patients.2.mandatory": 0 }, "was read as true"],
  [{ "patients.0.age_group": "Adult " }, 'was read as "adult"'],
  [{ "patients.0.gender": "a" }, 'gender is "a"'],
  [
    { "weights.nurse_eccessive_workload": undefined, "weights.nurse_excessive_workload": 2 },
    "how the format spells it",
  ],
  [{ "nurses.0.working_shifts.3": { day: 3, shift: "early", max_load: 5 } }, "after the last day"],
  [{ "nurses.0.working_shifts.3": { day: 0, shift: "early", max_load: 5 } }, "counts once"],
  [
    { "patients.0.incompatible_room_ids": undefined, "patients.0.incompatible_rooms": [] },
    '"incompatible_rooms" a misspelling',
  ],
])("%j is plain, and gets one warning", (changes, warning) => {
  expect(read(changes)).toEqual({ result: clean, warnings: [expect.stringContaining(warning)] });
});

test.each([
  [
    { "patients.1.workload_produced": [1, 2] },
    "patients[1] (p1): workload_produced has 2 values, but a 3-day stay needs 9",
  ],
  [
    { "patients.2.skill_level_required.1": 2 },
    "patients[2] (p2): skill_level_required[1] is 2, but must be a whole number from 0 to 1",
  ],
  [
    { "nurses.1.working_shifts.2.shift": "nigth" },
    'nurses[1] (n1): working_shifts[2].shift is "nigth", but the instance has no such shift; did you mean "night"?',
  ],
  [{ "patients.3.gender": "X" }, 'patients[3] (p3): gender is "X", a third label beside "A" and "B"'],
  [{ "surgeons.0.max_surgery_time": [1, 2] }, "has 2 values, but a horizon of 3 days needs 3"],
  [
    { "patients.0.length_of_stay": undefined, "patients.0.lengthOfStay": 2 },
    'is "lengthOfStay" a misspelling',
  ],
  [{ "nurses.0.working_shifts.3": { day: 0, shift: "early", max_load: 9 } }, "with another max_load"],
  [{ "weights.patient_delay": -1 }, "weights.patient_delay is -1"],
  [{ "rooms.0.capacity": 1.5 }, "capacity is 1.5"],
  [{ "patients.0": null }, "patients[0] is null, but must be an object"],
  [{ shift_types: [] }, "at least one shift"],
  [{ rooms: undefined }, "rooms is missing"],
])("%j is refused", (changes, message) => {
  expect(refusal(() => read(changes))).toContain(message);
});

test("ids in any script, and those that JavaScript objects reserve, are ordinary ids", () => {
  const text = sample("instance").replaceAll('"r0"', '"__proto__"').replaceAll('"s0"', '"外科医"');
  const { rooms, surgeons, patients } = parseInstance(text, "ward.json");
  expect([rooms[0].id, surgeons[0].id, patients[1].incompatibleRooms]).toEqual(["__proto__", "外科医", [0]]);
});

test("a solution in the place of an instance is recognised", () => {
  expect(refusal(() => parseInstance(sample("solution"), "sol.json"))).toContain("swapped");
});

test.skipIf(!officialData)(
  "every official instance is read quietly, and written back with the same content",
  () => {
    const files = findInstanceFiles(["instances"], officialPath("ihtc2024"));
    expect(files.length).toBeGreaterThanOrEqual(74);
    for (const { bytes, label } of files) {
      const { result, warnings } = withWarnings((options) => parseInstance(bytes, label, options));
      expect(warnings).toEqual([]);
      expect(
        JSON.stringify(parseInstance(formatInstance(result), label)) === JSON.stringify(result),
        label,
      ).toBe(true);
    }
  },
);
