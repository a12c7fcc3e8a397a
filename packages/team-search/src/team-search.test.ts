import { RandomSource, sum } from "@ihtc/basics";
import { expect, it } from "vitest";
import { TeamSearch } from "./team-search.ts";

const NURSES = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const SHIFTS = 15;
const everyTeam = Array.from({ length: 2 ** NURSES.length }, (_, bits) =>
  NURSES.filter((nurse) => (bits >> nurse) & 1),
);

/** A search that holds the offers of a random stay, and the cost of any team for that stay. */
function randomStay(seed) {
  const random = new RandomSource(seed);
  const fee = random.pick([0, 1, 5, 5, 20, 1000]);
  const met = NURSES.filter(() => random.chance(0.05));
  const search = new TeamSearch(
    { nurses: NURSES.length, shifts: SHIFTS, offers: SHIFTS * NURSES.length },
    fee,
  );
  const costs = Array.from({ length: SHIFTS }, (_, shift) => {
    search.offers.nextShift();
    return NURSES.map((nurse) => {
      if (nurse !== shift % NURSES.length && random.chance(0.65)) return Infinity;
      const cost = random.pick([0, 0, 0.25, 1, 3, 10]);
      search.offers.add(nurse, cost);
      return cost;
    });
  });
  const costOf = (team) =>
    fee * new Set(team.filter((nurse) => !met.includes(nurse))).size +
    sum(costs.map((ofShift) => Math.min(...team.map((nurse) => ofShift[nurse]))));
  return { search, met, costOf, least: Math.min(...everyTeam.map(costOf)) };
}

const stays = Array.from({ length: 200 }, (_, seed) => randomStay(seed));

it("finds the cheapest of all teams", () => {
  for (const { search, met, costOf, least } of stays) {
    const { bound, cost, nurses } = search.run(Infinity, met);
    expect([bound, cost, costOf([...nurses])]).toEqual([least, least, least]);
  }
});

it("gives a lower bound and a whole team when the nodes run out", () => {
  let cutShort = 0;
  for (const { search, met, costOf, least } of stays) {
    for (const nodes of [1, 3]) {
      const { bound, cost, nurses } = search.run(nodes, met);
      expect(bound).toBeLessThanOrEqual(least);
      expect(costOf([...nurses])).toBeLessThanOrEqual(cost);
      if (bound < least) cutShort++;
    }
  }
  expect(cutShort).toBeGreaterThan(20);
});
