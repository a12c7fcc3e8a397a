import { parseInstance, parseSolution } from "@ihtc/model";
import { sample } from "../../../model/src/testing/samples.ts";

/** Three days and two rooms of two beds. a0 and p0 are in r0 on days 0 and 1; p1 and p2 enter r1 on day 1. */
export const ward = parseInstance(sample("instance"), "ward.json");
export const sound = parseSolution(sample("solution"), "sol.json", ward);

export const at = (day, room, theater = 0) => ({ day, room, theater });
export const admitting = (patient, admission, solution = sound) => ({
  ...solution,
  admissions: solution.admissions.with(patient, admission),
});
export const listing = (assignment) => ({ ...sound, assignments: [...sound.assignments, assignment] });
