import { RandomSource } from "@ihtc/basics";
import { flattenWard } from "@ihtc/ward";
import { expect, it } from "vitest";
import { oddWard, randomPrices, times } from "../testing/odd-wards.ts";
import { TeamSearch } from "./team-search.ts";

const NURSES = 9;

/** Per shift of an occupant's stay and per nurse, what serving it costs. */
function servingCosts(ward, occupant, prices) {
  const { nurses, weights } = ward.instance;
  return occupant.workload
    .slice(0, ward.shifts)
    .map((load, shift) =>
      nurses.map(({ skill, roster }, nurse) =>
        roster.some((entry) => entry.day * ward.shiftsPerDay + entry.shift === shift)
          ? weights.skill * Math.max(0, occupant.skillRequired[shift] - skill) +
            load * prices[shift * ward.nurses + nurse]
          : Number.POSITIVE_INFINITY,
      ),
    );
}

function teamCost(team, costs, fee) {
  return costs.reduce(
    (sum, ofShift) => sum + Math.min(...team.map((nurse) => ofShift[nurse])),
    fee * team.length,
  );
}

it("finds the cheapest of all teams, and stays below it when the nodes run out", () => {
  const teams = times(2 ** NURSES, (bits) =>
    times(NURSES, (nurse) => nurse).filter((nurse) => (bits >> nurse) & 1),
  );
  let branched = 0;
  for (let seed = 1; seed <= 300; seed++) {
    const ward = flattenWard(oddWard(seed, { horizon: [5, 3], nurses: NURSES, presence: 0.45 }));
    const prices = randomPrices(ward, new RandomSource(seed));
    const search = new TeamSearch(ward);
    ward.instance.occupants.forEach((occupant, i) => {
      const costs = servingCosts(ward, occupant, prices);
      const least = Math.min(...teams.map((team) => teamCost(team, costs, ward.weights.continuity)));
      if (least === Number.POSITIVE_INFINITY) return;
      const stay = { person: ward.patients + i, day: 0 };
      const [one, three, all] = [1, 3, 10_000].map((nodes) => search.leastCost(stay, prices, nodes));
      const team = [...new Set(search.bestNurses(stay, prices, 10_000))];
      expect(all, `seed ${seed}`).toBeCloseTo(least, 4);
      expect(teamCost(team, costs, ward.weights.continuity), `seed ${seed}`).toBeCloseTo(least, 4);
      expect(Math.max(one, three), `seed ${seed}`).toBeLessThan(least + 1e-4);
      if (one < least - 1e-4) branched++;
    });
  }
  expect(branched).toBeGreaterThan(30);
});
