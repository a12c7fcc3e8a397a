import { generateInstance } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { forecastFrom } from "../forecast.ts";
import { resolveParams } from "../params.ts";
import { createToolkit } from "../search/toolkit.ts";
import { emptyPlan, solutionFromPlan } from "../state/plan.ts";
import { createRandom } from "../state/random.ts";
import { exactRules } from "../state/rules.ts";
import { flattenWard } from "../state/ward.ts";
import { oddShapes, wardsOf } from "../testing/wards.ts";
import { nurseMoves, patientMoves, patientMovesByKind } from "./index.ts";

const ALLOWANCES = [0, 3, 40, 5000];

/** A ward with patients strewn over it, violations included. */
function strewn(instance, rules) {
  const ward = flattenWard(instance);
  const toolkit = createToolkit(ward, resolveParams(), createRandom(1, 0));
  toolkit.load(emptyPlan(ward), {
    ...exactRules(ward),
    forecast: forecastFrom(ward, emptyPlan(ward)),
    ...rules,
  });
  toolkit.relocation.refresh();
  const admit = patientMoves.changeDay(toolkit);
  for (let i = 0; i < 4 * ward.patients; i++) admit(ALLOWANCES[i % ALLOWANCES.length]);
  return toolkit;
}

function whereEveryoneIs({ stays, ward, nursing }) {
  return `${stays.day} ${stays.room.filter((_, person) => stays.day[person] !== ward.out)} ${nursing.nurseOf}`;
}

/** Tries a move many times. Returns how often it was accepted. */
function holdAgainstValidator(createMove, instance) {
  const toolkit = strewn(instance, {});
  const { ledger, ward } = toolkit;
  const move = createMove(toolkit);
  let accepted = 0;
  for (let i = 0; i < 60; i++) {
    if (i % 20 === 0) {
      ledger.adaptPrices(1.3, 0.9);
      toolkit.relocation.refresh();
      toolkit.pick.refresh();
    }
    const allowance = ALLOWANCES[i % ALLOWANCES.length];
    const before = {
      energy: ledger.energy(),
      totals: { ...ledger.totals },
      places: whereEveryoneIs(toolkit),
    };
    if (move(allowance)) {
      accepted++;
      expect(ledger.energy() - before.energy).toBeLessThanOrEqual(allowance);
      const { cost, violations } = validate(instance, solutionFromPlan(ward, toolkit.finish()));
      expect(ledger.totals).toMatchObject({ cost, violations });
    } else {
      expect(ledger.totals).toEqual(before.totals);
      expect(whereEveryoneIs(toolkit)).toBe(before.places);
    }
  }
  return accepted;
}

describe.each(Object.entries({ ...patientMoves, ...nurseMoves }))("%s", (name, createMove) => {
  const shapes = Object.entries(oddShapes).filter(([, shape]) => name in nurseMoves || shape.patients !== 0);

  it.each(shapes)("agrees with the validator, and undoes itself, with %s", (_, shape) => {
    fc.assert(
      fc.property(wardsOf(shape), (instance) => void holdAgainstValidator(createMove, instance)),
      { seed: 2024, numRuns: 3 },
    );
  });

  it("is accepted now and then", () => {
    const wards = [1, 2, 3].map((seed) => generateInstance({ patients: 60, days: 7, seed }));
    expect(Math.max(...wards.map((ward) => holdAgainstValidator(createMove, ward)))).toBeGreaterThan(0);
  });
});

it.each([
  ["rooms", patientMoves, true],
  ["a pool of beds", patientMovesByKind.days, false],
])("keeps the estimated cost with %s equal to that of the same plan loaded afresh", (_, kinds, hasRooms) => {
  fc.assert(
    fc.property(wardsOf({}), (instance) => {
      const toolkit = strewn(instance, { isExact: false, hasRooms });
      const moves = Object.values(kinds).map((createMove) => createMove(toolkit));
      for (let i = 0; i < 2000; i++) {
        const allowance = toolkit.random.allowance(60);
        const limit = toolkit.ledger.energy() + allowance;
        moves[i % moves.length](allowance);
        if (toolkit.ledger.energy() > limit) throw new Error("a move overstepped its allowance");
      }
      const fresh = createToolkit(toolkit.ward, resolveParams(), createRandom(2, 0));
      fresh.load(toolkit.save(), toolkit.rules);
      expect(toolkit.ledger.totals).toEqual(fresh.ledger.totals);
    }),
    { seed: 2024, numRuns: 15 },
  );
});

it("gives rooms to a plan from the pool, on the same days and at the validator's cost", () => {
  fc.assert(
    fc.property(wardsOf({}), (instance) => {
      const toolkit = strewn(instance, { isExact: false, hasRooms: false });
      const pooled = toolkit.save();
      toolkit.load(pooled, exactRules(toolkit.ward));
      const housed = toolkit.finish();
      const { cost, violations } = validate(instance, solutionFromPlan(toolkit.ward, housed));
      expect(housed).toMatchObject({ cost, violations });
      expect(
        housed.day.some((day, person) => person < toolkit.ward.patients && day !== toolkit.ward.out),
      ).toBe(true);
      housed.day.forEach((day, person) => {
        expect([pooled.day[person], toolkit.ward.out]).toContain(day);
      });
    }),
    { seed: 2024, numRuns: 15 },
  );
});
