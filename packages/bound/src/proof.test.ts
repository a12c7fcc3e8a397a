import { RandomSource } from "@ihtc/basics";
import { generateWithSolution } from "@ihtc/model";
import { readInstance, readSolution } from "@ihtc/model/files";
import { findObstacles, validate } from "@ihtc/validator";
import { flattenWard } from "@ihtc/ward";
import { describe, expect, it } from "vitest";
import { officialData, officialPath } from "../../../test/official-data.ts";
import { plainFloor } from "./nursing/nursing-floor.ts";
import { Pricing } from "./pricing.ts";
import { sumAt } from "./program/linear-model.ts";
import { proveBounds } from "./proof.ts";
import { AdmissionModel } from "./relaxation/admission-model.ts";
import { solvedWards } from "./testing/every-schedule.ts";
import { oddWard, randomPrices, times } from "./testing/odd-wards.ts";

const DAYS_ONLY = { rooms: -1, exact: -1 };
const WITH_ROOMS = { rooms: Infinity, exact: -1 };

async function prove(instance, sizeLimits = DAYS_ONLY, known = undefined) {
  let bound = 0;
  const end = await proveBounds({ instance, sizeLimits, known }, (value) => {
    bound = value;
  });
  return { bound, end };
}

function pricingOf(instance) {
  const ward = flattenWard(instance);
  const model = new AdmissionModel(ward);
  /** The model's columns for a schedule's admissions. */
  function columnsOf({ admissions }) {
    const columns = new Float64Array(model.linear.columns.length);
    for (const { person, day, column } of model.admissions)
      columns[column] = +(admissions[person]?.day === day);
    return columns;
  }
  return { ward, pricing: new Pricing(ward, model, plainFloor(ward)), columnsOf };
}

const nursingCost = ({ costs }) =>
  costs.RoomSkillLevel + costs.ContinuityOfCare + costs.ExcessiveNurseWorkload;

describe("on tiny wards of odd shapes and weights", () => {
  const wards = solvedWards(150);

  it("an evident obstacle is found only where there is no schedule", () => {
    const blocked = wards.filter(({ instance }) => findObstacles(instance).length > 0);
    expect(blocked.filter(({ schedules }) => schedules.length > 0).map(({ seed }) => seed)).toEqual([]);
    expect(blocked.length).toBeGreaterThan(20);
  });

  it("no relaxation exceeds the optimum, and the one with rooms meets it more often", async () => {
    const met = [0, 0];
    for (const { seed, instance, optimum } of wards) {
      for (const [at, limits] of [DAYS_ONLY, WITH_ROOMS].entries()) {
        const { bound, end } = await prove(instance, limits);
        expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
        if (optimum < Infinity) expect(end, `seed ${seed}`).toBe("solved");
        if (bound === optimum) met[at]++;
      }
    }
    expect(met[0]).toBeGreaterThan(25);
    expect(met[1]).toBeGreaterThan(met[0]);
  });

  it("the whole proof ends at the optimum, from the best schedule or a worse one", async () => {
    for (const { seed, instance, schedules, optimum } of wards) {
      const solution = seed % 2 ? schedules.at(-1) : schedules.find(({ cost }) => cost === optimum);
      const known = solution && { solution, cost: solution.cost };
      const { bound, end } = await prove(instance, { rooms: Infinity, exact: Infinity }, known);
      expect(end, `seed ${seed}`).toBe(solution ? "solved" : "infeasible");
      expect(bound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      if (solution)
        expect(bound, `seed ${seed}`).toBeGreaterThanOrEqual(Math.floor(optimum * (1 - 1.1e-6) + 0.9));
    }
  });

  it("any prices give a floor under the nursing cost of every schedule", () => {
    for (const { seed, instance, schedules } of wards) {
      const { ward, pricing, columnsOf } = pricingOf(instance);
      const floor = pricing.nursingCost(randomPrices(ward, new RandomSource(seed)));
      const excess = schedules.map((schedule) => sumAt(floor, columnsOf(schedule)) - nursingCost(schedule));
      expect(Math.max(...excess), `seed ${seed}`).toBeLessThan(1e-4);
    }
  });
});

it.each([1, 2, 3])("stays under the schedule planted in generated ward %i", async (seed) => {
  const { instance, solution } = generateWithSolution({ patients: 10, days: 5, seed });
  expect((await prove(instance)).bound).toBeLessThanOrEqual(validate(instance, solution).cost);
});

it("charges for sharing the one skilled nurse, though the shift as a whole has time to spare", async () => {
  const base = oddWard(1, { horizon: [1, 1] });
  const needy = { gender: "A", ageGroup: 0, lengthOfStay: 1, workload: [2], skillRequired: [2] };
  const nurse = (skill, maxLoad) => ({ id: `n${skill}`, skill, roster: [{ day: 0, shift: 0, maxLoad }] });
  const instance = {
    ...base,
    weights: { ...base.weights, skill: 5, continuity: 1, workload: 10 },
    patients: [],
    rooms: times(3, (i) => ({ id: `r${i}`, capacity: 1 })),
    occupants: times(3, (room) => ({ ...needy, id: `o${room}`, room })),
    nurses: [nurse(2, 2), nurse(0, 10)],
  };
  const { bound } = await prove(instance);
  // Two of the three lack two levels of skill. Without prices, only the three meetings would count.
  expect(bound).toBeLessThanOrEqual(23);
  expect(bound).toBeGreaterThan(18);
});

describe.skipIf(!officialData)("on the official instances", () => {
  const read = (name) => readInstance(officialPath(`ihtc2024/instances/${name}.json`));
  const record = (name, instance) =>
    readSolution(new URL(`../../../results/records/sol_${name}.json`, import.meta.url).pathname, instance);

  it.each(times(30, (i) => `i${String(i + 1).padStart(2, "0")}`))(
    "prices fitted to the known schedules of %s give a floor under their nursing cost",
    (name) => {
      const instance = read(name);
      const published = readSolution(officialPath(`ihtc2024/solutions/sol_${name}.json`), instance);
      const schedules = [record(name, instance), published];
      // With one day for each patient to choose from, few stays need costing.
      for (const schedule of schedules) {
        const patients = instance.patients.flatMap((patient, i) => {
          const day = schedule.admissions[i]?.day;
          return day === undefined ? [] : [{ ...patient, mandatory: true, releaseDay: day, dueDay: day }];
        });
        const { pricing, columnsOf } = pricingOf({ ...instance, patients });
        const columns = columnsOf({ admissions: schedule.admissions.filter(Boolean) });
        const floor = sumAt(pricing.nursingCost(pricing.fit(columns, 0.5)), columns);
        expect(floor).toBeLessThanOrEqual(nursingCost(validate(instance, schedule)));
      }
    },
  );

  it("proves i01 within 2.5% of its record", async () => {
    const instance = read("i01");
    const { cost } = validate(instance, record("i01", instance));
    const { bound, end } = await prove(instance);
    expect(end).toBe("solved");
    expect(bound).toBeLessThanOrEqual(cost);
    expect(bound).toBeGreaterThan(0.975 * cost);
  });
});
