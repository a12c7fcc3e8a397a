import { InputError } from "@ihtc/basics";
import { expect, test } from "vitest";
import { admitting, at, sound, ward } from "../testing/small-ward.ts";
import { describeExplanation } from "./describe-explanation.ts";
import { explain } from "./explain.ts";

const roomy = {
  ...ward,
  surgeons: [{ id: "s0", maxMinutes: [900, 900, 900] }],
  theaters: [{ id: "t0", availableMinutes: [900, 900, 900] }],
};
const withP3 = (changes) => ({
  ...roomy,
  patients: ward.patients.with(3, { ...ward.patients[3], ...changes }),
});
const weighing = (weights) => ({ ...roomy, weights: { ...ward.weights, ...weights } });

test("each day names what blocks it, with the figures", () => {
  expect(describeExplanation(explain(ward, sound, "p3")).map(({ days, lines }) => [days, ...lines])).toEqual([
    ["day 0", "before release day 1"],
    [
      "day 1",
      "surgeon s0 has 0 of the 300 minutes needed",
      "the freest theater has 240 of the 300 minutes needed",
      "no bed is free for gender A on days 1 to 2: 2 rooms full (r0 on day 1; r1 on day 1)",
    ],
    ["day 2", "surgeon s0 has 0 of the 300 minutes needed"],
  ]);
});

test("rooms that are blocked for different reasons block a day together", () => {
  expect(explain(withP3({ incompatibleRooms: [0] }), sound, "p3").days[2]).toMatchObject({
    blockedBy: ["RoomGenderMix", "PatientRoomCompatibility"],
    reasons: [
      "no bed is free for gender A on day 2: 1 room with gender B (r1 on day 2), 1 room incompatible (r0)",
    ],
  });
});

test("an incompatible room is not named where every room is full", () => {
  expect(explain(withP3({ incompatibleRooms: [1] }), sound, "p3").days[1].blockedBy).toEqual([
    "RoomCapacity",
  ]);
});

test("an empty room gets the nurses that it lacks, if the roster has any", () => {
  const unstaffed = {
    ...sound,
    assignments: sound.assignments.filter(({ day, room }) => day < 2 || room > 0),
  };
  expect(explain(roomy, unstaffed, "p3").days[2].best).toMatchObject({ room: "r0", nurses: { length: 3 } });
  const noNights = { ...roomy, nurses: ward.nurses.with(2, { ...ward.nurses[2], roster: [] }) };
  expect(explain(noNights, unstaffed, "p3")).toMatchObject({
    feasible: false,
    days: { 2: { blockedBy: ["RoomGenderMix", "UncoveredRoom"] } },
  });
});

test("a ward with no room and no theater blocks every day", () => {
  const bare = { ...roomy, rooms: [], theaters: [], occupants: [] };
  const { days } = explain(bare, { admissions: [null, null, null, null], assignments: [] }, "p0");
  expect(days[0].blockedBy).toEqual(["OperatingTheaterOvertime", "RoomCapacity"]);
});

test.each([
  [ward, sound, "p0", /^p0 does not wait, and is admitted on release day 0\.$/],
  [
    ward,
    sound,
    "p1",
    /^p1 waits 1 day, until day 1, because day 0 is blocked, for want of the surgeon's time\.$/,
  ],
  [
    ward,
    sound,
    "p3",
    /^p3 is not admitted, because days 1 to 2 are blocked, .* time on 2 days, .* a bed on 1 day\.$/,
  ],
  [ward, sound, "a0", /^a0 does not wait: an occupant .* r0\.$/],
  [roomy, sound, "p3", /^p3 is not admitted, though day 2 in room r0 is open, and would cost \d+ less\.$/],
  [
    weighing({ unscheduled: 0 }),
    sound,
    "p3",
    /because the best placement .* day 2 in room r0, would cost \d+ more/,
  ],
  [withP3({ releaseDay: 9 }), sound, "p3", /the horizon has no day on which admission is allowed/],
  [ward, admitting(0, null), "p0", /^p0 is not admitted, though day 0 in room r0 is open/],
  [
    ward,
    admitting(2, at(1, 0)),
    "p2",
    /in breach of RoomCapacity and RoomGenderMix, though day 1 in room r1 is open/,
  ],
])("the conclusion %#", (instance, solution, patient, sentence) => {
  expect(explain(instance, solution, patient).conclusion).toMatch(sentence);
});

test.each([
  [ward, admitting(0, at(9, 0)), "p0"],
  [ward, sound, "p9"],
])("wrong arguments %# are refused", (...args) => {
  expect(() => explain(...args)).toThrow(InputError);
});
