import { validate } from "@ihtc/validator";
import { expect, test } from "vitest";
import { sound, ward } from "../../../validator/src/testing/small-ward.ts";
import { setPin, setToday } from "./edits.ts";
import { emergencyArrives, nurseIsIll, patientCancels, stayRunsLonger, theaterCloses } from "./news.ts";
import { openDocuments } from "./work.ts";

const start = openDocuments({ instance: ward, solution: sound, wardName: "ward.json" });
const dayOne = { firstDay: 1, lastDay: 1 };
const emergency = {
  id: "e1",
  gender: "B",
  ageGroup: 0,
  lengthOfStay: 2,
  surgeon: 0,
  surgeryMinutes: 30,
  workload: 4,
  skill: 1,
};
const counts = (work) => validate(work.instance, work.solution).counts;

test("an ill nurse's rooms of that day break a rule", () => {
  expect(counts(nurseIsIll(start, 1, dayOne)).NursePresence).toBe(2);
});

test("a closed theater's surgeries are all overtime", () => {
  expect(counts(theaterCloses(start, 0, dayOne)).OperatingTheaterOvertime).toBe(240);
});

test.each([
  ["patients", 0],
  ["occupants", 0],
])("a longer stay among the %s repeats its last day", (list, at) => {
  const { workload, lengthOfStay } = ward[list][at];
  const longer = stayRunsLonger(start, ward[list][at], 2);
  expect(longer.instance[list][at]).toMatchObject({
    lengthOfStay: lengthOfStay + 2,
    workload: [...workload, ...workload.slice(-3), ...workload.slice(-3)],
  });
  expect(longer.solution.admissions).toEqual(sound.admissions);
});

test("an emergency waits as a mandatory patient", () => {
  const { instance, solution } = emergencyArrives(start, emergency, { firstDay: 1, lastDay: 2 });
  expect(instance.patients.at(-1)).toMatchObject({
    id: "e1",
    mandatory: true,
    releaseDay: 1,
    dueDay: 2,
    workload: [4, 4, 4, 4, 4, 4],
  });
  expect(solution.admissions).toEqual([...sound.admissions, null]);
});

test("the others keep their places when a patient cancels, and the pin goes", () => {
  const { instance, solution, pins } = patientCancels(setPin(start, 1, true), 1);
  expect(instance.patients.map(({ id }) => id)).toEqual(["p0", "p2", "p3"]);
  expect(solution.admissions).toEqual(sound.admissions.toSpliced(1, 1));
  expect(pins.size).toBe(0);
});

test("news is refused if it changes the past, or makes a ward that could not be read", () => {
  const later = setToday(start, 2);
  expect(() => nurseIsIll(later, 0, dayOne)).toThrow("The past is locked");
  expect(() => patientCancels(later, 0)).toThrow("The past is locked");
  expect(() => emergencyArrives(start, { ...emergency, id: "a0" }, dayOne)).toThrow(
    "already has a patient a0",
  );
  expect(() => stayRunsLonger(start, ward.patients[0], 1000)).toThrow(/p0.*length_of_stay/);
});
