import { generateInstance } from "@ihtc/model";
import { flattenWard } from "@ihtc/ward";
import fc from "fast-check";
import { expect, it } from "vitest";
import { LIKELY_DAYS } from "../state/scoring.ts";
import { oddShapes, wardsOf } from "../testing/wards.ts";
import { relax } from "./relaxation.ts";

function relaxed(instance) {
  const ward = flattenWard(instance);
  return { ward, ...relax(ward, new Int32Array(ward.patients * (ward.days + 1))) };
}

it("finds a ward full, and its places valuable, only if its beds are few", () => {
  const instance = generateInstance({ patients: 60, days: 14, seed: 62 });
  const surgeons = instance.surgeons.map((one) => ({ ...one, maxMinutes: one.maxMinutes.map(() => 1e5) }));
  const full = relaxed({ ...instance, surgeons });
  expect(full.fullShare).toBeGreaterThan(0.8);
  expect(Math.max(...full.shadowCosts)).toBeGreaterThan(instance.weights.unscheduled / 2);

  const spacious = relaxed({
    ...instance,
    surgeons,
    rooms: instance.rooms.map((room) => ({ ...room, capacity: 30 })),
  });
  expect(spacious.fullShare).toBe(0);
  expect(Math.max(...spacious.shadowCosts)).toBe(0);
});

it.each(Object.entries(oddShapes))("proposes only possible days, with %s", (_, shape) => {
  fc.assert(
    fc.property(wardsOf(shape), (instance) => {
      const { ward, likelyDays, shadowCosts } = relaxed(instance);
      const rowOf = (slot) => Math.floor(slot / LIKELY_DAYS) * (ward.days + 1);
      expect(likelyDays.every((day, slot) => ward.isPossibleDay[rowOf(slot) + day] === 1)).toBe(true);
      expect(shadowCosts.every((cost) => cost >= 0)).toBe(true);
    }),
    { seed: 2024, numRuns: 3 },
  );
});
