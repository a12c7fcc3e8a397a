import { InputError } from "@ihtc/basics";
import { parseOldSchedule } from "@ihtc/model";
import { expect, test } from "vitest";
import { edited } from "../../../model/src/testing/samples.ts";
import { admitting, at, listing, sound, ward } from "../testing/small-ward.ts";
import { validate } from "../validate.ts";
import { describeDiff } from "./describe-diff.ts";
import { diff } from "./diff.ts";

const none = { days: 0, rooms: 0, theaters: 0, calledOff: 0, admitted: 0, nurses: 0 };
const old = (changes) => parseOldSchedule(edited("solution", changes), "old.json", ward);

test("the order of the listings is no change", () => {
  const same = diff(ward, sound, { ...sound, assignments: sound.assignments.toReversed() });
  expect(same).toMatchObject({ patients: [], nurses: [], counts: none, misfits: [] });
  expect(describeDiff(same).at(-1)).toBe("No patient and no nurse changes.");
});

test.each([
  [admitting(2, at(2, 0)), "p2 moves from day 1 to day 2 and from room r1 to room r0", { days: 1, rooms: 1 }],
  [admitting(2, null), "p2 is called off, and was planned for day 1, room r1, theater t0", { calledOff: 1 }],
  [admitting(3, at(2, 0)), "p3 is admitted: day 2, room r0, theater t0", { admitted: 1 }],
])("a patient's change %#", (solution, message, counts) => {
  const [before, after] = [validate(ward, sound), validate(ward, solution)];
  expect(diff(ward, sound, solution)).toMatchObject({
    patients: [{ message }],
    counts: { ...none, ...counts },
    costs: { PatientDelay: { before: before.costs.PatientDelay, after: after.costs.PatientDelay } },
    cost: { before: before.cost, after: after.cost },
    violations: { before: 0, after: after.violations },
  });
});

test("a nurse counts where the room is occupied, and the last listing holds", () => {
  expect(diff(ward, sound, listing({ nurse: 3, day: 1, shift: 0, room: 0 }))).toMatchObject({
    nurses: [{ day: 1, shift: "early", room: "r0", before: "n0", after: "n3" }],
    counts: { nurses: 1 },
  });
  expect(diff(ward, sound, listing({ nurse: 3, day: 2, shift: 0, room: 0 })).nurses).toEqual([]);
});

test("a room that empties or fills is listed, and is no handover", () => {
  const assignments = sound.assignments.filter(({ day, room }) => day !== 2 || room !== 1);
  const emptied = admitting(1, null, { ...sound, assignments });
  expect(diff(ward, sound, emptied).counts.nurses).toBe(0);
  expect(describeDiff(diff(ward, sound, emptied))).toContain("  day 2 (late): n1 gives up room r1");
  expect(describeDiff(diff(ward, emptied, sound))).toContain("  day 2 (late): n1 takes room r1");
});

test("what is gone is named once, and the move from it is a change", () => {
  const changes = diff(ward, old({ "patients.0.operating_theater": "t9", "nurses.1.id": "n9" }), sound);
  expect(changes.misfits).toEqual([
    "theater t9 is gone, and was planned for p0",
    "nurse n9 is gone, and was planned for 6 room-shifts",
  ]);
  expect(changes.patients).toMatchObject([{ id: "p0", before: { theater: "t9" }, after: { theater: "t0" } }]);
  expect(changes.counts).toEqual({ ...none, theaters: 1, nurses: 4 });
  expect(describeDiff(changes)).toContain("  day 1 (late): n1 takes rooms r0, r1 from n9");
});

test("an ill nurse's rooms do not fit", () => {
  const nurses = ward.nurses.with(0, { ...ward.nurses[0], roster: ward.nurses[0].roster.slice(1) });
  expect(diff({ ...ward, nurses }, sound, sound).misfits).toEqual([
    "nurse n0 has room r0 on day 0 (early), but is not on the roster",
  ]);
});

test.each([
  [ward, admitting(0, at(0, 7, "t9")), sound],
  [ward, sound, admitting(0, at(0, "r9"))],
])("wrong arguments %# are refused", (...args) => {
  expect(() => diff(...args)).toThrow(InputError);
});
