import { generateInstance, SOFT_CONSTRAINTS } from "@ihtc/model";
import fc from "fast-check";

const weight = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 12 }));

/** Shapes that the official instances never have. */
export const oddShapes = {
  "an ordinary ward": {},
  "one shift": { shifts: 1 },
  "four shifts": { shifts: 4 },
  "no occupants": { occupants: 0 },
  "no patients": { patients: 0, rooms: 3, occupants: 4 },
  "one room": { rooms: 1 },
  "a 20-bed room": { rooms: 2, bedsPerRoom: 20 },
  "more than 32 rooms": { rooms: 40, bedsPerRoom: 1 },
  "five skill levels and age groups": { skillLevels: 5, ageGroups: 5 },
};

/** Small instances of a shape, with any weights and with durations that share no divisor. */
export function wardsOf(shape) {
  return fc
    .record({
      seed: fc.nat(1000),
      weights: fc.record({
        ...Object.fromEntries(SOFT_CONSTRAINTS.map((constraint) => [constraint.weight, weight])),
        unscheduled: fc.nat(300),
      }),
    })
    .map(({ seed, weights }) => {
      const instance = generateInstance({ patients: 24, days: 6, seed, ...shape });
      const patients = instance.patients.map((patient, index) => ({
        ...patient,
        surgeryMinutes: index === 5 ? 0 : patient.surgeryMinutes - (index % 7),
      }));
      return { ...instance, weights, patients };
    });
}

/** Changes one entry of one of an instance's lists. */
export function withChanged(instance, list, index, change) {
  return { ...instance, [list]: instance[list].with(index, { ...instance[list][index], ...change }) };
}

/** The patient stays some more days, with the needs of the last one. */
export function stayingLonger(instance, patient, days) {
  const { lengthOfStay, workload, skillRequired } = instance.patients[patient];
  const longer = (perShift) => [
    ...perShift,
    ...Array(days).fill(perShift.slice(-instance.shiftTypes.length)).flat(),
  ];
  return withChanged(instance, "patients", patient, {
    lengthOfStay: lengthOfStay + days,
    workload: longer(workload),
    skillRequired: longer(skillRequired),
  });
}
