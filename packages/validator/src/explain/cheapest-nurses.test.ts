import { sum } from "@ihtc/basics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cheapestNurses } from "./cheapest-nurses.ts";

const NURSES = 10;
const offer = fc.record({ nurse: fc.nat(NURSES - 1), cost: fc.constantFrom(0, 0, 0, 1, 3, 10) });
const shift = fc.uniqueArray(offer, { selector: ({ nurse }) => nurse, minLength: 2, maxLength: 4 });
const shifts = fc.array(shift, { maxLength: 24, size: "max" });
const fees = fc.array(fc.constantFrom(0, 5, 5, 5, 5, 20), { minLength: NURSES, maxLength: NURSES });

const costOf = (offers, fees, nurses) =>
  sum(offers.map((own, at) => own.find(({ nurse }) => nurse === nurses[at]).cost)) +
  sum([...new Set(nurses)].map((nurse) => fees[nurse]));

function cheapestOfAllTeams(offers, fees) {
  const costs = Array.from({ length: 2 ** NURSES }, (_, team) => {
    const has = (nurse) => (team >> nurse) & 1;
    const cheapest = (own) => Math.min(...own.filter(({ nurse }) => has(nurse)).map(({ cost }) => cost));
    return sum(fees.filter((_, nurse) => has(nurse))) + sum(offers.map(cheapest));
  });
  return Math.min(...costs);
}

test("no team of nurses is cheaper, and none is given that only reaches the ceiling", () => {
  const holds = (offers, fees) => {
    const least = cheapestOfAllTeams(offers, fees);
    const { nurses, cost } = cheapestNurses(offers, fees, Infinity, { left: Infinity });
    expect([cost, costOf(offers, fees, nurses)]).toEqual([least, least]);
    expect(cheapestNurses(offers, fees, least, { left: Infinity })).toBeNull();
  };
  fc.assert(fc.property(shifts, fees, holds), { seed: 1, numRuns: 150 });
});

test("with no effort left, every shift still gets a nurse, at the stated cost", () => {
  const holds = (offers, fees) => {
    const { nurses, cost } = cheapestNurses(offers, fees, Infinity, { left: 0 });
    expect(costOf(offers, fees, nurses)).toBe(cost);
  };
  fc.assert(fc.property(shifts, fees, holds), { seed: 2, numRuns: 30 });
});
