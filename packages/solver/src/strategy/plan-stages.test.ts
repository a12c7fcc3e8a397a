import { sum } from "@ihtc/basics";
import { generateInstance } from "@ihtc/model";
import { flattenWard } from "@ihtc/ward";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resolveParams } from "../params/params.ts";
import { planStages, scaledParams } from "./plan-stages.ts";
import { NO_FINDINGS } from "./rules.ts";

const ward = flattenWard(generateInstance({ patients: 50, days: 7, seed: 1 }));
const moves = (perPerson) => ({ moves: perPerson * ward.persons, timeLimit: null, threads: 2 });
const seconds = (timeLimit) => ({ moves: null, timeLimit, threads: 4 });
const replanned = (nurses) => ({ ...ward, replanning: { prices: { calledOff: 100, nurses } } });

function stepsFor(budget, { params = {}, on = ward, ...findings } = {}) {
  return planStages(on, resolveParams(params), budget, { ...NO_FINDINGS, ...findings });
}
const stagesFor = (...args) => stepsFor(...args).filter((step) => typeof step !== "string");
const namesFor = (...args) =>
  stagesFor(...args)
    .map(({ name }) => name)
    .join(", ");
const shareOf = (stages, name) =>
  sum(stages.filter((stage) => stage.name === name).map(({ span }) => span[1] - span[0]));

const SKETCH = "sketch, sketch care";
const DAYS_AND_ROOMS = "admit, reshuffle, house, fit, reshuffle";

it.each([
  ["a brief run", moves(1000), {}, "admit, fit, care"],
  ["a short run", moves(100_000), {}, `${SKETCH}, admit, house, fit, group, care, quench`],
  ["a usual run", moves(500_000), {}, `${SKETCH}, ${DAYS_AND_ROOMS}, group, care, quench`],
  ["a long run", seconds(600), {}, `${SKETCH}, ${DAYS_AND_ROOMS}, group, care, quench, reheat, quench`],
  [
    "a run without guidance",
    moves(100_000),
    { params: { "guide.used": false } },
    `${SKETCH}, ${DAYS_AND_ROOMS}, group, care, quench`,
  ],
  ["a start solution", moves(1000), { start: "given" }, `${SKETCH}, care, quench`],
  ["a poor start", moves(1000), { start: "beaten" }, `${SKETCH}, admit, house, fit, group, care, quench`],
  [
    "a replan",
    moves(1000),
    { on: replanned(1) },
    `repair, care, quench, ${DAYS_AND_ROOMS}, care, quench, care, quench`,
  ],
  [
    "a long run with parts switched off",
    seconds(600),
    { params: { "pool.share": 0, "reshuffle.share": 0, "care.groupShare": 0, "care.reheat": 0 } },
    `${SKETCH}, days and rooms, care, quench`,
  ],
])("lists the stages of %s", (_, budget, situation, names) => {
  expect(namesFor(budget, situation)).toBe(names);
});

it("shares out exactly the whole budget, as plain data, and keeps the steps before a rule when its finding changes", () => {
  const situations = fc.record({
    on: fc.constantFrom(ward, replanned(0), replanned(1)),
    start: fc.constantFrom("none", "given", "beaten"),
    isFull: fc.boolean(),
    tries: fc.integer({ min: 1, max: 5 }),
  });
  fc.assert(
    fc.property(fc.constantFrom(0.5, 2, 10, 60, 6000), situations, (timeLimit, situation) => {
      const steps = stepsFor(seconds(timeLimit), situation);
      expect(JSON.parse(JSON.stringify(steps))).toEqual(steps);
      const spans = steps.filter((step) => step.isTry === false).map(({ span }) => span);
      expect(spans.map(([from]) => from)).toEqual([0, ...spans.slice(0, -1).map(([, to]) => to)]);
      expect(spans.at(-1)[1]).toBeCloseTo(1, 12);

      for (const [rule, finding] of [
        ["relaxWard", { isFull: true, crowdedShare: 0.5 }],
        ["countCrowdedDays", { crowdedShare: 0.5 }],
        ["retryIfInfeasible", { tries: situation.tries + 1 }],
        ["useStartUnlessBeaten", { start: "beaten" }],
      ]) {
        const done = steps.lastIndexOf(rule) + 1;
        expect(stepsFor(seconds(timeLimit), { ...situation, ...finding }).slice(0, done)).toEqual(
          steps.slice(0, done),
        );
      }
    }),
    { seed: 2024, numRuns: 60 },
  );
});

it("gives a longer run more plans and more meetings, unless the plans are given", () => {
  const care = (timeLimit, params) =>
    stagesFor(seconds(timeLimit), { params }).find(({ name }) => name === "care");
  expect([3, 60, 6000].map((timeLimit) => care(timeLimit).plansPerThread)).toEqual([
    1,
    expect.toSatisfy((plans) => plans > 5),
    32,
  ]);
  expect(care(6000).meetings).toBeGreaterThan(5 * care(60).meetings);
  expect(care(6000, { "team.plans": 2 }).plansPerThread).toBe(2);
});

it("guides a brief run unless the clock leaves no time for that", () => {
  const large = flattenWard(generateInstance({ patients: 300, days: 14, seed: 1 }));
  const isGuided = (budget, params) => stepsFor(budget, { on: large, params }).includes("relaxWard");
  expect([moves(1), seconds(1.5), seconds(1)].map((budget) => isGuided(budget))).toEqual([true, true, false]);
  expect(isGuided(moves(1), { "guide.used": false })).toBe(false);
});

it("lets a shadow share fall in several steps, however short the stage", () => {
  const { meetings, epochsPerMeeting } = stagesFor(moves(1000)).find(({ name }) => name === "admit");
  expect(meetings * epochsPerMeeting).toBe(4);
});

it("uses one thread below three seconds", () => {
  expect([2.9, 3].map((timeLimit) => stagesFor(seconds(timeLimit))[0].threads)).toEqual([1, 4]);
});

it("doubles the moves of each try, while a try is short for the budget", () => {
  const tries = stagesFor(moves(100_000), { tries: 9 }).filter(({ name }) => name === "sketch");
  expect(tries.map((stage) => stage.moves / tries[0].moves)).toEqual([1, 2, 4]);
});

it("moves time from the nurses to the rooms when days are crowded", () => {
  const [calm, crowded] = [0, 1].map((crowdedShare) => stagesFor(moves(100_000), { crowdedShare }));
  expect(shareOf(crowded, "fit")).toBeGreaterThan(1.9 * shareOf(calm, "fit"));
  expect(shareOf(crowded, "care")).toBeLessThan(shareOf(calm, "care"));
});

it("reserves the rooms only for House, since a reserved room can shut a mandatory patient out", () => {
  const reserving = stagesFor(seconds(60)).filter(
    ({ cooling: { scoring } }) => scoring.hasRooms && scoring.hasRoomGenders,
  );
  expect(reserving.map(({ name }) => name)).toEqual(["house"]);
});

it("raises a heavy nursing weight in steps", () => {
  const on = { ...ward, weights: { ...ward.weights, skill: 1000 } };
  const weights = stagesFor(moves(100_000), { on }).flatMap(({ name, cooling }) =>
    name === "care" ? cooling.scoring.skillWeight : [],
  );
  expect(weights).toEqual(weights.toSorted((a, b) => a - b));
  expect([weights.length, weights[0] < 100, weights.at(-1)]).toEqual([10, true, 1000]);
});

it("cuts the stages of a watched run into short epochs", () => {
  for (const { isTry, span, meetings, epochsPerMeeting } of stagesFor({
    ...seconds(600),
    secondsPerReport: 0.2,
  })) {
    if (!isTry) expect((600 * (span[1] - span[0])) / meetings / epochsPerMeeting).toBeLessThan(0.201);
  }
});

describe("scaled parameters", () => {
  const scaledAt = (perPerson, given) =>
    scaledParams(ward, resolveParams(given), moves(perPerson), NO_FINDINGS);

  it("are none in a long run", () => {
    expect(scaledAt(500_000)).toEqual({});
  });

  it("cut the reshuffles gradually, down to a half", () => {
    const shares = [2e5, 1e5, 1e4].map(
      (budget) => scaledAt(budget, { "reshuffle.share": 0.4 })["reshuffle.share"],
    );
    expect(shares).toEqual([expect.closeTo(0.286), 0.2, 0.2]);
  });

  it("stay in their range, and a part that is switched off stays off", () => {
    const scaled = scaledAt(1e4, { "pool.share": 0.9, "care.nurseMoves": 0 });
    expect(scaled).toMatchObject({ "pool.share": 0.95, "care.nurseMoves": 0 });
  });
});
