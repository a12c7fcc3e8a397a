import { RandomSource, sum } from "@ihtc/basics";
import { flattenWard } from "@ihtc/ward";
import { expect, it } from "vitest";
import { oddWard, times } from "../testing/odd-wards.ts";
import { AdmissionModel } from "./admission-model.ts";
import { createCheapestDay } from "./cheapest-day.ts";

/** One day with eight patients, three surgeons and two theaters, all in multiples of `unit` minutes. */
function oneDay(random, unit) {
  const minutes = (least, most) => unit * random.integer(Math.ceil(least / unit), Math.floor(most / unit));
  const base = oddWard(1, { horizon: [1, 1], presence: 1 });
  const person = { gender: "A", ageGroup: 0, lengthOfStay: 1, workload: [1], skillRequired: [0] };
  const choices = { mandatory: false, releaseDay: 0, dueDay: null, incompatibleRooms: [] };
  return flattenWard({
    ...base,
    surgeons: times(3, (i) => ({ id: `s${i}`, maxMinutes: [minutes(200, 600)] })),
    theaters: times(2, (i) => ({ id: `t${i}`, availableMinutes: [minutes(200, 700)] })),
    patients: times(8, (i) => ({
      id: `p${i}`,
      ...person,
      ...choices,
      surgeon: i % 3,
      surgeryMinutes: minutes(0, 200),
    })),
  });
}

function cheapestOfAll(ward, { sessions, halfSession, lists }, costs) {
  const all = times(2 ** ward.patients, (bits) => {
    const chosen = lists.map(({ choices }) => choices.filter(({ person }) => (bits >> person) & 1));
    const minutes = chosen.map((own) => sum(own.map(({ person }) => ward.minutes[person])));
    if (minutes.some((taken, list) => taken > lists[list].maxMinutes)) return Infinity;
    const long = lists
      .filter((_, list) => minutes[list] > halfSession)
      .map(({ isLong }) => ({ column: isLong }));
    const openings = [sessions.slice(0, 1), sessions].filter(
      (open) => sum(open.map((one) => one.minutes)) >= sum(minutes),
    );
    return Math.min(
      ...openings.map((open) => sum([...open, ...long, ...chosen.flat()].map(({ column }) => costs[column]))),
    );
  });
  return Math.min(0, ...all);
}

it.each([
  [30, "is the cheapest of all choices"],
  [1, "is rounded, and costs no more than any choice"],
])("in units of %i minutes, the day %s", (unit) => {
  for (let seed = 0; seed < 100; seed++) {
    const random = new RandomSource(seed);
    const ward = oneDay(random, unit);
    const {
      linear,
      surgeryDays: [day],
    } = new AdmissionModel(ward);
    const costs = Float64Array.from(linear.columns, () => random.integer(-30, 10));
    for (const { isLong } of day.lists) costs[isLong] = random.integer(0, 20);
    for (const { column } of day.sessions) costs[column] = random.integer(-5, 40);
    const solution = new Float64Array(costs.length);
    const cost = createCheapestDay(ward, day)(costs, solution);
    expect(sum([...solution].map((value, column) => value * costs[column]))).toBe(cost);
    if (unit === 1) expect(cost).toBeLessThanOrEqual(cheapestOfAll(ward, day, costs));
    else expect(cost).toBe(cheapestOfAll(ward, day, costs));
  }
});
