import { sum } from "@ihtc/basics";
import type { Ward } from "@ihtc/ward";
import type { SurgeonList, SurgeryDay } from "./admission-model.ts";

/** The most steps that a surgeon's day is divided into. Surgeries are rounded down to whole steps. */
const MOST_STEPS = 48;

/** Sets the columns of the cheapest choice to 1 in `solution`, and returns its cost. */
export type CheapestDay = (costs: Float64Array, solution: Float64Array) => number;

/**
 * Chooses one day's surgeries and sessions at any costs for their columns, by dynamic programming over minutes:
 * a knapsack for each surgeon, and then one for the theaters, which takes one list from each surgeon.
 */
export function createCheapestDay(
  { minutes }: Ward,
  { sessions, halfSession, lists }: SurgeryDay,
): CheapestDay {
  const durations = lists.flatMap(({ choices }) => choices.map(({ person }) => minutes[person]));
  const longestList = lists.reduce((most, { maxMinutes }) => Math.max(most, maxMinutes), 1);
  const step = Math.max(durations.reduce(greatestCommonDivisor), Math.ceil(longestList / MOST_STEPS));
  const stepsIn = (length: number): number => Math.floor(length / step);
  const knapsacks = lists.map(
    (list) =>
      new ListKnapsack(
        list,
        (person) => stepsIn(minutes[person]),
        stepsIn(list.maxMinutes),
        stepsIn(halfSession),
      ),
  );
  const allSteps = Math.min(
    sum(lists.map(({ maxMinutes }) => stepsIn(maxMinutes))),
    stepsIn(sum(sessions.map((one) => one.minutes))),
  );
  /** Per number of steps, the least cost of the lists so far within it. */
  const least = new Float64Array(allSteps + 1);
  /** Per list and number of steps, how many of them that list takes. */
  const shares = lists.map(() => new Uint8Array(allSteps + 1));

  function addList(costs: Float64Array, list: number): void {
    const knapsack = knapsacks[list];
    const options = knapsack.solve(costs);
    for (let steps = allSteps; steps >= 0; steps--) {
      let [best, share] = [Number.POSITIVE_INFINITY, 0];
      for (let i = 0; i < options.length && options[i] <= steps; i++) {
        const cost = least[steps - options[i]] + knapsack.least[options[i]];
        if (cost < best) {
          best = cost;
          share = options[i];
        }
      }
      least[steps] = best;
      shares[list][steps] = share;
    }
  }

  return (costs, solution) => {
    least.fill(0);
    for (let list = 0; list < lists.length; list++) addList(costs, list);
    let best = { cost: 0, opened: 0, steps: 0 };
    let [length, fees] = [0, 0];
    for (const [i, session] of sessions.entries()) {
      length += session.minutes;
      fees += costs[session.column];
      const steps = Math.min(allSteps, stepsIn(length));
      if (fees + least[steps] < best.cost) best = { cost: fees + least[steps], opened: i + 1, steps };
    }
    for (const { column } of sessions.slice(0, best.opened)) solution[column] = 1;
    for (let list = lists.length - 1, left = best.steps; list >= 0 && best.opened > 0; list--) {
      knapsacks[list].choose(shares[list][left], solution);
      left -= shares[list][left];
    }
    return best.cost;
  };
}

/** One surgeon's cheapest list of each length. */
class ListKnapsack {
  /** Per number of steps, the least cost of a list within it. */
  readonly least: Float64Array;
  private readonly sizes: readonly number[];
  /** Per choice and number of steps. */
  private readonly isTaken: Uint8Array;
  /** The choices that cost less than nothing. */
  private readonly useful: number[] = [];

  constructor(
    private readonly list: SurgeonList,
    stepsOf: (person: number) => number,
    mostSteps: number,
    private readonly shortSteps: number,
  ) {
    this.sizes = list.choices.map(({ person }) => stepsOf(person));
    this.least = new Float64Array(mostSteps + 1);
    this.isTaken = new Uint8Array(this.sizes.length * (mostSteps + 1));
  }

  /** Returns the lengths that are cheaper than every shorter one. The cost of `isLong` is never negative. */
  solve(costs: Float64Array): number[] {
    const { least, isTaken, sizes, useful } = this;
    const { choices, isLong } = this.list;
    least.fill(0);
    useful.length = 0;
    for (let i = 0; i < choices.length; i++) {
      const cost = costs[choices[i].column];
      if (cost >= 0) continue;
      useful.push(i);
      for (let steps = least.length - 1; steps >= 0; steps--) {
        const isBetter = steps >= sizes[i] && least[steps - sizes[i]] + cost < least[steps];
        if (isBetter) least[steps] = least[steps - sizes[i]] + cost;
        isTaken[i * least.length + steps] = +isBetter;
      }
    }
    const lengths = [0];
    for (let steps = 1; steps < least.length; steps++) {
      if (steps > this.shortSteps) least[steps] += costs[isLong];
      if (least[steps] < least[lengths[lengths.length - 1]]) lengths.push(steps);
    }
    return lengths;
  }

  choose(steps: number, solution: Float64Array): void {
    const { choices, isLong } = this.list;
    if (steps > this.shortSteps) solution[isLong] = 1;
    for (let k = this.useful.length - 1, left = steps; k >= 0; k--) {
      const i = this.useful[k];
      if (!this.isTaken[i * this.least.length + left]) continue;
      solution[choices[i].column] = 1;
      left -= this.sizes[i];
    }
  }
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
