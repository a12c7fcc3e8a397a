import { generateInstance } from "@ihtc/model";
import { flattenWard } from "@ihtc/ward";
import fc from "fast-check";
import { expect, it } from "vitest";
import { createTheaterPacker } from "./theater-packer.ts";

const base = generateInstance({ patients: 10, days: 1 });

function score(instance, theaterOf) {
  const { patients, theaters, weights } = instance;
  const used = theaters.map((_, theater) => patients.filter((_, patient) => theaterOf[patient] === theater));
  const surgeonsIn = (list) => new Set(list.map(({ surgeon }) => surgeon)).size;
  const transfers = used.reduce((sum, list) => sum + surgeonsIn(list), 0) - surgeonsIn(patients);
  const overtime = used.reduce((sum, list, theater) => {
    const minutes = list.reduce((total, patient) => total + patient.surgeryMinutes, 0);
    return sum + Math.max(0, minutes - theaters[theater].availableMinutes[0]);
  }, 0);
  const open = used.filter((list) => list.length > 0).length;
  return { cost: weights.openTheater * open + weights.surgeonTransfer * transfers, overtime };
}

function cheapestByTrying(instance, theaterOf = []) {
  if (theaterOf.length < instance.patients.length) {
    return Math.min(
      ...instance.theaters.map((_, theater) => cheapestByTrying(instance, [...theaterOf, theater])),
    );
  }
  const { cost, overtime } = score(instance, theaterOf);
  return overtime > 0 ? Number.POSITIVE_INFINITY : cost;
}

const days = fc
  .record({
    surgeries: fc.array(fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 8 })), { maxLength: 6, size: "max" }),
    sessions: fc.array(fc.integer({ min: 0, max: 14 }), { minLength: 2, maxLength: 3 }),
    openTheater: fc.nat(20),
    surgeonTransfer: fc.nat(20),
  })
  .map(({ surgeries, sessions, ...weights }) => ({
    ...base,
    weights: { ...base.weights, ...weights },
    patients: surgeries.map(([surgeon, surgeryMinutes]) => ({
      ...base.patients[0],
      surgeon,
      surgeryMinutes,
    })),
    surgeons: ["a", "b", "c"].map((id) => ({ id, maxMinutes: [99] })),
    theaters: sessions.map((minutes, index) => ({ id: `t${index}`, availableMinutes: [minutes] })),
  }));

function packed(instance, steps) {
  const packer = createTheaterPacker(flattenWard(instance));
  packer.patients.set([...instance.patients.keys()]);
  packer.pack(0, instance.patients.length, steps);
  return packer;
}

it("reports the true cost and overtime of its packing, however few steps it has", () => {
  fc.assert(
    fc.property(days, fc.constantFrom(1, 300), (instance, steps) => {
      const { result, theaterOf } = packed(instance, steps);
      expect(result).toEqual(score(instance, theaterOf));
    }),
    { seed: 7, numRuns: 300 },
  );
});

it("finds the cheapest packing of a small day, and overtime only where none fits", () => {
  fc.assert(
    fc.property(days, (instance) => {
      const { cost, overtime } = packed(instance, 100_000).result;
      expect(overtime > 0 ? Number.POSITIVE_INFINITY : cost).toBe(cheapestByTrying(instance));
    }),
    { seed: 7, numRuns: 300 },
  );
});
