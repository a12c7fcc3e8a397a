import { InputError } from "@ihtc/basics";
import { formatSolution, generateInstance, generateWithSolution, parseOldSchedule } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { describe, expect, it } from "vitest";
import { replan, solve } from "./on-node.ts";
import { stayingLonger, withChanged } from "./testing/wards.ts";

const TODAY = 3;
const instance = generateInstance({ patients: 40, days: 10, seed: 3 });
const { solution: old, cost: oldCost } = await solve(instance, { moves: 1_000_000, threads: 1 });
const quick = { moves: 60_000, threads: 1, fromDay: TODAY };

const idOf = (patient) => instance.patients[patient].id;
const find = (test) => old.admissions.findIndex((one, index) => one && test(one, instance.patients[index]));
const inBed = find(({ day }, { lengthOfStay }) => day < TODAY && day + lengthOfStay > TODAY);
const coming = find(({ day }, { mandatory }) => day > TODAY && !mandatory);
const { nurse: ill } = old.assignments.find(({ day }) => day === TODAY);
const allOptional = {
  ...instance,
  patients: instance.patients.map((one) => ({ ...one, mandatory: false, dueDay: null })),
};
const matched = (ward) => parseOldSchedule(formatSolution(instance, old), "old.json", ward);

function withEmergency(ward, change) {
  const patient = { ...instance.patients[coming], id: "new", mandatory: true, ...change };
  return { ...ward, patients: [...ward.patients, patient] };
}

function pastPart({ admissions, assignments }) {
  const isPast = (one) => one !== null && one.day < TODAY;
  return [
    admissions.flatMap((one, index) => (isPast(one) ? { index, ...one } : [])),
    new Set(
      assignments.filter(isPast).map(({ nurse, room, day, shift }) => `${nurse} ${room} ${day} ${shift}`),
    ),
  ];
}

it("moves nobody for an ill nurse, keeps the past, and reports both costs", async () => {
  const roster = instance.nurses[ill].roster.filter(({ day }) => day < TODAY);
  const ward = withChanged(instance, "nurses", ill, { roster });
  let last = null;
  const result = await replan(ward, old, { ...quick, threads: 2, onProgress: ({ cost }) => (last = cost) });
  expect(result).toMatchObject({ feasible: true, conflicts: [], diff: { patients: [] } });
  expect(validate(ward, result.solution)).toMatchObject({ feasible: true, cost: result.cost });
  expect(pastPart(result.solution)).toEqual(pastPart(old));
  expect(result.costOfChanges).toBe(result.diff.nurses.length * result.changePrices.nurses);
  expect(result.costOfChanges).toBeGreaterThan(0);
  expect(last).toBe(result.cost + result.costOfChanges);
});

it("admits an emergency in time, and gives the same schedule again", async () => {
  const ward = withEmergency(instance, { releaseDay: 0, dueDay: old.admissions[coming].day });
  const { feasible, solution } = await replan(ward, matched(ward), quick);
  expect(feasible).toBe(true);
  expect(solution.admissions.at(-1).day).toBeGreaterThanOrEqual(TODAY);
  expect(pastPart(solution)).toEqual(pastPart(old));
  expect((await replan(ward, matched(ward), quick)).solution).toEqual(solution);
});

it("plans as well as solve does when changes are free, around its pins", async () => {
  const nobody = {
    admissions: old.admissions.map((one, index) => (index === coming ? one : null)),
    assignments: [],
  };
  const out = find((_, { mandatory, id }) => !mandatory && id !== idOf(coming));
  const options = { moves: 600_000, threads: 1, changeCost: 0, pins: [idOf(coming), idOf(out)] };
  const result = await replan(instance, nobody, options);
  expect(result).toMatchObject({ feasible: true, costOfChanges: 0 });
  expect(result.solution.admissions[coming]).toEqual(old.admissions[coming]);
  expect(result.solution.admissions[out]).toBeNull();
  expect(result.cost).toBeLessThan(1.04 * oldCost + instance.weights.unscheduled);
});

it("pins to a new day, room and theater, and admits a waiting patient by a pin", async () => {
  const [{ availableMinutes }] = instance.theaters;
  const ward = {
    ...allOptional,
    theaters: [...instance.theaters, { id: "t:2=b", availableMinutes: availableMinutes.map(() => 900) }],
    rooms: [...instance.rooms, { id: "annex", capacity: 1 }],
    surgeons: instance.surgeons.map((one) => ({ ...one, maxMinutes: one.maxMinutes.map(() => 900) })),
  };
  const waiting = find(({ day }, { id }) => day > TODAY && id !== idOf(coming));
  const schedule = { ...old, admissions: old.admissions.with(waiting, null) };
  const pins = ["", ":day=9", ":room=annex"].map((part) => idOf(coming) + part);
  const result = await replan(ward, schedule, {
    ...quick,
    pins: [...pins, `${idOf(waiting)}:theater=t:2=b`],
  });
  expect(result).toMatchObject({ feasible: true, conflicts: [] });
  expect(result.solution.admissions[coming]).toEqual({
    ...old.admissions[coming],
    day: 9,
    room: instance.rooms.length,
  });
  expect(result.solution.admissions[waiting].theater).toBe(instance.theaters.length);
});

it("plans anew for a patient whose day has passed, and names a pin on that day", async () => {
  const missed = { ...old, admissions: old.admissions.with(coming, { ...old.admissions[coming], day: -1 }) };
  const { feasible, solution } = await replan(instance, missed, quick);
  expect(feasible).toBe(true);
  expect(solution.admissions[coming].day).toBeGreaterThanOrEqual(TODAY);
  const { conflicts } = await replan(instance, missed, { ...quick, pins: [`${idOf(coming)}:day`] });
  expect(conflicts).toEqual([expect.stringContaining("is pinned, but the instance has no day -1")]);
});

it("on a very large day, moves the surgeries of a closed theater and tries no others", async () => {
  const planted = generateWithSolution({ patients: 300, days: 2, seed: 1 });
  const spare = Array.from({ length: 40 }, (_, i) => ({ id: `spare${i}`, availableMinutes: [720, 720] }));
  const { theater: closed } = planted.solution.admissions.find(Boolean);
  const open = { ...planted.instance, theaters: [...planted.instance.theaters, ...spare] };
  const ward = withChanged(open, "theaters", closed, { availableMinutes: [0, 0] });
  const pins = ward.patients.map(({ id }) => `${id}:day`);
  const { feasible, diff } = await replan(ward, planted.solution, {
    moves: 100,
    threads: 1,
    pins,
    changeCost: 1e4,
  });
  expect(feasible).toBe(true);
  expect(diff.counts.theaters).toBe(
    planted.solution.admissions.filter((one) => one?.theater === closed).length,
  );
});

it("returns the old schedule if it is aborted before it begins", async () => {
  const result = await replan(instance, old, { threads: 1, signal: AbortSignal.abort() });
  expect(result).toMatchObject({ interrupted: true, feasible: true, cost: oldCost, costOfChanges: 0 });
});

describe("a conflict is named, and the nearest schedule keeps the past and the pins", () => {
  const { day, room } = old.admissions[coming];
  const { surgeon, surgeryMinutes } = instance.patients[coming];
  const withSurgeonMinutes = (minutes) =>
    withChanged(allOptional, "surgeons", surgeon, {
      maxMinutes: instance.surgeons[surgeon].maxMinutes.with(day, minutes),
    });

  async function conflictsOf(ward, pins = []) {
    const result = await replan(ward, matched(ward), { ...quick, pins });
    expect(result.feasible).toBe(false);
    expect(pastPart(result.solution)).toEqual(pastPart(old));
    if (pins.length > 0) expect(result.solution.admissions[coming].day).toBe(day);
    return result.conflicts;
  }

  it("a pinned day on which the surgeon is away", async () => {
    expect(await conflictsOf(withSurgeonMinutes(0), [`${idOf(coming)}:day`])).toEqual([
      expect.stringMatching(
        `${surgeryMinutes} minutes on day ${day}, with a limit of 0: ${idOf(coming)} is pinned`,
      ),
    ]);
  });

  it("a pin that leaves no time for an emergency", async () => {
    const ward = withEmergency(withSurgeonMinutes(surgeryMinutes), { releaseDay: day, dueDay: day });
    expect(await conflictsOf(ward, [idOf(coming)])).toEqual([
      `mandatory patient new is not admitted; in the way: ${idOf(coming)} is pinned`,
    ]);
  });

  it("a pinned room that has become incompatible, and a mandatory patient who is pinned out", async () => {
    const ward = withEmergency(withChanged(instance, "patients", coming, { incompatibleRooms: [room] }), {
      dueDay: 9,
    });
    expect(await conflictsOf(ward, [idOf(coming), "new"])).toEqual([
      expect.stringContaining(`which is incompatible: ${idOf(coming)} is pinned`),
      "mandatory patient new is not admitted: new is pinned out",
    ]);
  });

  it("two emergencies with time for one", async () => {
    const urgent = { releaseDay: day, dueDay: day };
    const ward = withEmergency(withEmergency(withSurgeonMinutes(surgeryMinutes), urgent), {
      ...urgent,
      id: "newer",
    });
    expect(await conflictsOf(ward)).toEqual([
      expect.stringMatching(/is not admitted; .* other mandatory patients: new/),
    ]);
  });

  it("a due day that is past", async () => {
    expect(await conflictsOf(withEmergency(instance, { releaseDay: 0, dueDay: 1 }))).toEqual([
      expect.stringContaining("new is not admitted: due day 1 is past"),
    ]);
  });

  it("a longer stay in a room that has no bed left", async () => {
    const ward = withChanged(stayingLonger(instance, inBed, 1), "rooms", old.admissions[inBed].room, {
      capacity: 0,
    });
    const conflicts = await conflictsOf(ward);
    expect(conflicts).toContainEqual(
      expect.stringMatching(`on day ${TODAY}, with a capacity of 0: .*${idOf(inBed)}.* admitted before day`),
    );
  });
});

describe("a past that names what is gone", () => {
  it("gets no stand-in for a nurse", async () => {
    const { nurse } = old.assignments.find(({ day }) => day === 0);
    const ward = { ...instance, nurses: instance.nurses.toSpliced(nurse, 1) };
    const { conflicts, diff } = await replan(ward, matched(ward), quick);
    expect(conflicts).toEqual([
      expect.stringMatching(`^nurse ${instance.nurses[nurse].id} is gone, but had .* in the past`),
    ]);
    expect(diff.nurses.filter(({ day, after }) => day < TODAY && after !== null)).toEqual([]);
  });

  it("keeps the day and the theater of a patient whose room is gone", async () => {
    const { day, theater } = old.admissions[inBed];
    const admissions = old.admissions.with(inBed, { day, theater, room: "annex" });
    const { feasible, conflicts, solution } = await replan(instance, { ...old, admissions }, quick);
    expect(feasible).toBe(false);
    expect(conflicts[0]).toContain(
      `${idOf(inBed)} was admitted on day ${day}, but the instance has no room annex`,
    );
    expect(solution.admissions[inBed]).toMatchObject({ day, theater });
  });

  it("is no conflict from day 0, where all that is lost is planned anew", async () => {
    const optional = { ...allOptional, theaters: [] };
    const { feasible, diff } = await replan(optional, matched(optional), { ...quick, fromDay: 0 });
    expect(feasible).toBe(true);
    expect(diff.counts.calledOff).toBe(old.admissions.filter(Boolean).length);
  });
});

it.each([
  [{ fromDay: 10 }, "the instance has the days 0 to 9"],
  [{ fromDay: 1.5 }, "there is no day 1.5"],
  [{ changeCost: -1 }, "from 0 to 1000000"],
  [{ pins: ["p999"] }, 'there is no patient "p999"'],
  [{ pins: [`${idOf(coming)}:theatre`] }, 'Did you mean "theater"?'],
  [{ pins: [instance.occupants[0].id] }, "is an occupant"],
  [{ pins: [`${idOf(0)}:room`] }, "is not admitted in the old schedule, so has no room"],
  [{ pins: [`${idOf(coming)}:day=10`] }, "the day must be a whole number from 0 to 9"],
  [{ pins: [`${idOf(coming)}:day=`] }, "the day must be a whole number from 0 to 9"],
  [{ pins: [`${idOf(coming)}:day=2`], fromDay: TODAY }, "the day must be a whole number from 3 to 9"],
  [{ pins: [`${idOf(coming)}:room=annex`] }, 'there is no room "annex"'],
  [{ pins: [`${idOf(coming)}:rom=r0`] }, 'Did you mean "room"?'],
  [{ pins: [`${idOf(coming)}:day=4`, `${idOf(coming)}:day=5`] }, "another pin gives a different day"],
  [{ pins: [idOf(0), `${idOf(0)}:day=4`] }, "but another pin admits"],
  [{ pins: [`${idOf(inBed)}:day=5`], fromDay: TODAY }, "nothing before day 3 may change"],
])("refuses %j", async (options, message) => {
  const schedule = { ...old, admissions: old.admissions.with(0, null) };
  const refusal = await replan(instance, schedule, options).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toContain(message);
});
