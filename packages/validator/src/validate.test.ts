import { InputError } from "@ihtc/basics";
import { expect, test } from "vitest";
import { formatSummary, validate } from "./index.ts";
import { admitting, at, listing, sound, ward } from "./testing/small-ward.ts";

const found = (constraint, solution, instance = ward) =>
  validate(instance, solution).findings.filter((finding) => finding.constraint === constraint);

test.each([
  ["RoomGenderMix", admitting(2, at(1, 0)), [{ room: "r0", day: 1, amount: 1 }]],
  ["PatientRoomCompatibility", admitting(1, at(1, 0)), [{ patient: "p1", room: "r0", amount: 1 }]],
  ["SurgeonOvertime", admitting(1, at(0, 1)), [{ surgeon: "s0", day: 0, amount: 60 }]],
  ["OperatingTheaterOvertime", admitting(3, at(1, 0)), [{ theater: "t0", day: 1, amount: 60 }]],
  ["MandatoryUnscheduledPatients", admitting(0, null), [{ patient: "p0", amount: 1 }]],
  ["AdmissionDay", admitting(0, at(2, 0)), [{ patient: "p0", day: 2, amount: 1 }]],
  ["AdmissionDay", admitting(2, at(0, 1)), [{ patient: "p2", day: 0, amount: 1 }]],
  ["RoomCapacity", admitting(3, at(1, 0)), [{ room: "r0", day: 1, amount: 1 }]],
  [
    "NursePresence",
    listing({ nurse: 0, day: 2, shift: 2, room: 0 }),
    [{ nurse: "n0", room: "r0", day: 2, shift: "night" }],
  ],
  [
    "UncoveredRoom",
    { ...sound, assignments: sound.assignments.slice(1) },
    [{ room: "r0", day: 0, shift: "early" }],
  ],
  [
    "RoomAgeMix",
    admitting(2, at(1, 0)),
    [
      { day: 0, amount: 1 },
      { day: 1, amount: 2 },
    ],
  ],
  [
    "ContinuityOfCare",
    sound,
    [{ occupant: "a0", amount: 3 }, { patient: "p0" }, { patient: "p1" }, { patient: "p2" }],
  ],
  [
    "OpenOperatingTheater",
    sound,
    [
      { theater: "t0", day: 0 },
      { theater: "t0", day: 1 },
    ],
  ],
  ["PatientDelay", sound, [{ patient: "p1", amount: 1 }]],
  ["PatientDelay", admitting(2, at(0, 1)), [{ patient: "p1" }]],
  ["ElectiveUnscheduledPatients", sound, [{ patient: "p3", amount: 1 }]],
])("%s says who, where, when and how much (%#)", (constraint, solution, expected) => {
  expect(found(constraint, solution)).toMatchObject(expected);
});

test("RoomSkillLevel counts each person's shortfall, and none where there is no nurse", () => {
  expect(found("RoomSkillLevel", sound)[0]).toMatchObject({
    patient: "p0",
    nurse: "n0",
    day: 0,
    shift: "early",
    amount: 1,
  });
  expect(found("RoomSkillLevel", { ...sound, assignments: [] })).toEqual([]);
});

test("SurgeonTransfer counts the theaters after the first", () => {
  const twoTheaters = { ...ward, theaters: [...ward.theaters, { ...ward.theaters[0], id: "t1" }] };
  expect(found("SurgeonTransfer", admitting(2, at(1, 1, 1)), twoTheaters)).toMatchObject([
    { surgeon: "s0", day: 1, amount: 1 },
  ]);
});

test("a room-shift that is listed twice loads both nurses, is the last one's, and is warned of", () => {
  const doubled = listing({ nurse: 3, day: 1, shift: 0, room: 0 });
  expect(found("ExcessiveNurseWorkload", doubled)).toContainEqual(
    expect.objectContaining({ nurse: "n3", day: 1, amount: 3 }),
  );
  expect(found("ContinuityOfCare", doubled)[0].amount).toBe(4);
  expect(validate(ward, doubled)).toMatchObject({
    feasible: true,
    warnings: [expect.stringContaining("room r0 is listed 2 times on day 1")],
  });
});

test("the summary has the official layout", () => {
  const lines = formatSummary(ward, validate(ward, sound)).split("\n");
  expect(lines.slice(0, 2)).toEqual(["VIOLATIONS: ", "RoomGenderMix.....................0"]);
  expect(lines.slice(-3)).toEqual([
    "ElectiveUnscheduledPatients..........200 (200 X   1)",
    "Total cost = 310",
    "",
  ]);
});

test("a solution that a program built wrongly is refused, not scored", () => {
  expect(() => validate(ward, admitting(0, at(3, 0)))).toThrow(
    new InputError("admissions[0].day is 3, but must be a whole number from 0 to 2"),
  );
  expect(() => validate(ward, { ...sound, admissions: [] })).toThrow(InputError);
});
