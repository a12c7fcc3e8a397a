import { sum } from "@ihtc/basics";
import { expect, test } from "vitest";
import { officialData, officialPath } from "../../../../test/official-data.ts";
import { refusal, withWarnings } from "../../../disk/src/testing/files.ts";
import { findInstanceFiles } from "../reading/instance-files.ts";
import { parseInstance } from "../reading/read-instance.ts";
import { formatInstance } from "../writing/format-instance.ts";
import { generateInstance } from "./generate.ts";

// That the instances are feasible is tested with the validator, in its package.

test("the seed decides the instance", () => {
  const text = (seed) => formatInstance(generateInstance({ patients: 30, days: 7, seed }));
  expect(text(1)).toBe(text(1));
  expect(text(1)).not.toBe(text(2));
});

test("an odd shape is made as asked, and is read back quietly", () => {
  const shape = {
    patients: 9,
    days: 5,
    shifts: 4,
    rooms: 1,
    bedsPerRoom: 20,
    occupants: 0,
    skillLevels: 5,
    ageGroups: 2,
  };
  const instance = generateInstance(shape);
  expect(instance).toMatchObject({ days: 5, skillLevels: 5, rooms: [{ capacity: 20 }], occupants: [] });
  expect([instance.patients.length, instance.shiftTypes.length, instance.ageGroups.length]).toEqual([
    9, 4, 2,
  ]);
  expect(withWarnings((options) => parseInstance(formatInstance(instance), "odd", options))).toEqual({
    result: instance,
    warnings: [],
  });
});

test("impossible options are refused", () => {
  expect(refusal(() => generateInstance({ patients: 5, days: 0 }))).toContain(
    "days must be a whole number from 1 to 400, not 0",
  );
  expect(refusal(() => generateInstance({ patients: 10_000, days: 400 }))).toContain("over the limit");
});

const mean = (values) => sum(values) / values.length;
const beds = ({ rooms }) => sum(rooms.map((room) => room.capacity));
const surgery = ({ patients }) => sum(patients.map((patient) => patient.surgeryMinutes));
const duties = ({ nurses }) => nurses.flatMap((nurse) => nurse.roster);

const FEATURES = {
  stay: ({ patients }) => mean(patients.map((patient) => patient.lengthOfStay)),
  workload: ({ patients }) => mean(patients.flatMap((patient) => patient.workload)),
  skill: ({ patients }) => mean(patients.flatMap((patient) => patient.skillRequired)),
  age: ({ patients }) => mean(patients.map((patient) => patient.ageGroup)),
  release: ({ patients, days }) => mean(patients.map((patient) => patient.releaseDay)) / days,
  mandatory: ({ patients }) => mean(patients.map((patient) => Number(patient.mandatory))),
  occupants: (ward) => ward.occupants.length / beds(ward),
  bedPressure: (ward) => sum(ward.patients.map((patient) => patient.lengthOfStay)) / beds(ward) / ward.days,
  surgeonPressure: (ward) => surgery(ward) / sum(ward.surgeons.flatMap((surgeon) => surgeon.maxMinutes)),
  theaterPressure: (ward) =>
    surgery(ward) / sum(ward.theaters.flatMap((theater) => theater.availableMinutes)),
  nursesPerRoom: (ward) => ward.nurses.length / ward.rooms.length,
  daysOnDuty: (ward) => duties(ward).length / ward.nurses.length / ward.days,
  maxLoad: (ward) => mean(duties(ward).map((duty) => duty.maxLoad)),
};

test.skipIf(!officialData)(
  "at the sizes of the public instances, each feature's mean is within 15% of theirs",
  () => {
    const files = findInstanceFiles(["instances/i*.json"], officialPath("ihtc2024"));
    const official = files.map(({ bytes, label }) => parseInstance(bytes, label));
    const generated = [...official, ...official].map(({ patients, days }, seed) =>
      generateInstance({ patients: patients.length, days, seed }),
    );
    for (const [name, feature] of Object.entries(FEATURES)) {
      expect
        .soft(Math.abs(mean(generated.map(feature)) / mean(official.map(feature)) - 1), name)
        .toBeLessThan(0.15);
    }
  },
);
