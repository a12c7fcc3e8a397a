import { generateInstance } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { flattenWard } from "@ihtc/ward";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createMoveContext } from "../move-context/move-context.ts";
import { resolveParams } from "../params/params.ts";
import { emptyPlan, solutionFromPlan } from "../state/plan.ts";
import { createRandom } from "../state/random.ts";
import { exactScoring } from "../state/scoring.ts";
import { forecastFrom } from "../strategy/forecast.ts";
import { relax } from "../strategy/relaxation.ts";
import { oddShapes, wardsOf } from "../testing/wards.ts";
import { guidedMoves, nurseMoves, patientMoves, patientMovesByKind } from "./index.ts";

const ALLOWANCES = [0, 3, 40, 5000];

/** A ward with patients placed at random, violations included. */
function randomWard(instance, scoring) {
  const ward = flattenWard(instance);
  const context = createMoveContext(ward, resolveParams(), createRandom(1, 0));
  const forecast = forecastFrom(ward, emptyPlan(ward));
  const guidance = scoring.shadowShare ? relax(ward, forecast.nursing) : null;
  context.load(emptyPlan(ward), { ...exactScoring(ward), forecast, guidance, ...scoring });
  context.relocation.refresh();
  const admit = patientMoves.changeDay(context);
  for (let i = 0; i < 4 * ward.patients; i++) admit(ALLOWANCES[i % ALLOWANCES.length]);
  return context;
}

function whereEveryoneIs({ stays, ward, nursing }) {
  return `${stays.day} ${stays.room.filter((_, person) => stays.day[person] !== ward.out)} ${nursing.nurseOf}`;
}

/** Tries a move many times. Returns how often it was accepted. */
function checkAgainstValidator(createMove, instance) {
  const context = randomWard(instance, {});
  const { objective, ward } = context;
  const move = createMove(context);
  let accepted = 0;
  for (let i = 0; i < 60; i++) {
    if (i % 20 === 0) {
      objective.adaptPrices(1.3, 0.9);
      context.relocation.refresh();
      context.pick.refresh();
    }
    const allowance = ALLOWANCES[i % ALLOWANCES.length];
    const before = {
      energy: objective.energy(),
      totals: { ...objective.totals },
      places: whereEveryoneIs(context),
    };
    if (move(allowance)) {
      accepted++;
      expect(objective.energy() - before.energy).toBeLessThanOrEqual(allowance);
      const { cost, violations } = validate(instance, solutionFromPlan(ward, context.finish()));
      expect(objective.totals).toMatchObject({ cost, violations });
    } else {
      expect(objective.totals).toEqual(before.totals);
      expect(whereEveryoneIs(context)).toBe(before.places);
    }
  }
  return accepted;
}

const { switchGender, ...tightMoves } = guidedMoves;

describe.each(Object.entries({ ...patientMoves, ...tightMoves, ...nurseMoves }))("%s", (name, createMove) => {
  const shapes = Object.entries(oddShapes).filter(([, shape]) => name in nurseMoves || shape.patients !== 0);

  it.each(shapes)("agrees with the validator, and undoes itself, with %s", (_, shape) => {
    fc.assert(
      fc.property(wardsOf(shape), (instance) => void checkAgainstValidator(createMove, instance)),
      { seed: 2024, numRuns: 3 },
    );
  });

  it("is accepted now and then", () => {
    const wards = [1, 2, 3].map((seed) => generateInstance({ patients: 60, days: 7, seed }));
    expect(Math.max(...wards.map((ward) => checkAgainstValidator(createMove, ward)))).toBeGreaterThan(0);
  });
});

it.each([
  ["rooms", patientMoves, {}],
  ["roommates' mismatch", patientMoves, { hasMismatch: true }],
  ["a pool of beds", patientMovesByKind.days, { hasRooms: false }],
  [
    "a pool for each gender",
    { ...patientMovesByKind.days, ...guidedMoves },
    { hasRooms: false, hasRoomGenders: true, shadowShare: 0.7 },
  ],
  ["reserved rooms", { ...patientMoves, ...guidedMoves }, { hasRoomGenders: true, shadowShare: 0.5 }],
])("keeps the estimated cost with %s equal to that of the same plan loaded afresh", (_, kinds, scoring) => {
  fc.assert(
    fc.property(wardsOf({}), (instance) => {
      const context = randomWard(instance, { isExact: false, ...scoring });
      const moves = Object.values(kinds).map((createMove) => createMove(context));
      for (let i = 0; i < 2000; i++) {
        const allowance = context.random.allowance(60);
        const limit = context.objective.energy() + allowance;
        moves[i % moves.length](allowance);
        if (context.objective.energy() > limit) throw new Error("a move exceeded its allowance");
      }
      const fresh = createMoveContext(context.ward, resolveParams(), createRandom(2, 0));
      fresh.load(context.save(), context.scoring);
      expect(context.objective.totals).toEqual(fresh.objective.totals);
    }),
    { seed: 2024, numRuns: 15 },
  );
});

it("switches the genders of rooms, but never away from an occupant", () => {
  const instance = generateInstance({ patients: 60, days: 21, seed: 1, rooms: 6 });
  const context = randomWard(instance, { isExact: false, hasRooms: false, hasRoomGenders: true });
  const { ward, pool } = context;
  const move = switchGender(context);
  let accepted = 0;
  for (let i = 0; i < 500; i++) {
    accepted += move(1e6);
    const isKept = ({ room, lengthOfStay }, index) =>
      !pool.genders.subarray(room * 21, room * 21 + lengthOfStay).includes(1 - ward.gender[60 + index]);
    expect(instance.occupants.every(isKept)).toBe(true);
  }
  expect(accepted).toBeGreaterThan(20);
});

it("gives rooms to a plan from the pool, on the same days and at the validator's cost", () => {
  fc.assert(
    fc.property(wardsOf({}), (instance) => {
      const context = randomWard(instance, { isExact: false, hasRooms: false });
      const pooled = context.save();
      context.load(pooled, exactScoring(context.ward));
      const housed = context.finish();
      const { cost, violations } = validate(instance, solutionFromPlan(context.ward, housed));
      expect(housed).toMatchObject({ cost, violations });
      expect(
        housed.day.some((day, person) => person < context.ward.patients && day !== context.ward.out),
      ).toBe(true);
      housed.day.forEach((day, person) => {
        expect([pooled.day[person], context.ward.out]).toContain(day);
      });
    }),
    { seed: 2024, numRuns: 15 },
  );
});
