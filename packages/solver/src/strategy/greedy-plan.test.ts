import { generateInstance } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { flattenWard } from "@ihtc/ward";
import fc from "fast-check";
import { expect, it } from "vitest";
import { resolveParams } from "../params/params.ts";
import { solutionFromPlan } from "../state/plan.ts";
import { exactScoring } from "../state/scoring.ts";
import { createTimetable } from "../state/timetable.ts";
import { oddShapes, wardsOf } from "../testing/wards.ts";
import { greedyPlan } from "./greedy-plan.ts";
import { relax } from "./relaxation.ts";

/** The greedy plan, with nurses and theaters. */
function greedySolution(instance, isGuided = false) {
  const ward = flattenWard(instance);
  const timetable = createTimetable(ward, resolveParams());
  const guidance = isGuided ? relax(ward, new Int32Array(ward.patients * (ward.days + 1))) : undefined;
  timetable.load(greedyPlan(ward, guidance), exactScoring(ward));
  return solutionFromPlan(ward, timetable.finish());
}

it.each(Object.entries(oddShapes))(
  "keeps to the beds, genders, days and surgeons' time with %s",
  (_, shape) => {
    fc.assert(
      fc.property(wardsOf(shape), fc.boolean(), (instance, isGuided) => {
        const { counts } = validate(instance, greedySolution(instance, isGuided));
        expect(counts).toMatchObject({
          RoomGenderMix: 0,
          PatientRoomCompatibility: 0,
          SurgeonOvertime: 0,
          AdmissionDay: 0,
          RoomCapacity: 0,
        });
      }),
      { seed: 2024, numRuns: 5 },
    );
  },
);

it("admits more patients to a full ward with guidance, and no fewer mandatory ones", () => {
  const instance = generateInstance({ patients: 260, days: 21, seed: 266 });
  const [plain, guided] = [false, true].map(
    (isGuided) => validate(instance, greedySolution(instance, isGuided)).counts,
  );
  expect(guided.ElectiveUnscheduledPatients).toBeLessThan(0.9 * plain.ElectiveUnscheduledPatients);
  expect(guided.MandatoryUnscheduledPatients).toBeLessThanOrEqual(plain.MandatoryUnscheduledPatients);
});

it("admits most patients, but no optional one whose delay would cost more than waiting", () => {
  const instance = generateInstance({ patients: 120, days: 14, seed: 3 });
  expect(greedySolution(instance).admissions.filter(Boolean).length).toBeGreaterThan(80);

  const { admissions } = greedySolution({ ...instance, weights: { ...instance.weights, delay: 1e6 } });
  const late = instance.patients.filter(({ releaseDay }, patient) => admissions[patient]?.day > releaseDay);
  expect(late.filter(({ mandatory }) => !mandatory)).toEqual([]);
});
