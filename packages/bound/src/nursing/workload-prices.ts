import { OFF_DUTY, type Ward } from "@ihtc/ward";
import type { CaredStay } from "./offers.ts";
import type { TeamSearch } from "./team-search.ts";

/** A stay, and how much of it is admitted: from 0 to 1. */
export type StayShare = readonly [stay: CaredStay, share: number];

const STEPS = 10;
const STEP_SIZE = 0.06;
const MOMENTUM = 0.5;
/** A stay with a smaller share than this takes part in only some of the steps, with this share. */
const SMALLEST_SHARE = 0.5;
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
/** Prices are multiples of this, so that the sums in a team search are exact up to 2^37. */
const GRAIN = 2 ** -16;

/**
 * Seeks the prices that give the highest nursing floor, by subgradient steps: everybody picks the cheapest
 * nurses, and a duty's price rises if that overloads it, or else falls. All prices in range give a valid floor.
 */
export class WorkloadPrices {
  private readonly prices: Float64Array;
  /** Per duty, a moving average of the load over the limit. */
  private readonly excess: Float64Array;
  /** The change of price that a unit of excess is worth, in the ward's own units of cost and workload. */
  private readonly scale: number;
  private steps = 0;

  constructor(
    private readonly ward: Ward,
    private readonly search: TeamSearch,
    private readonly nodes: number,
  ) {
    const { workload, weights, maxLoad } = ward;
    this.prices = new Float64Array(maxLoad.length);
    this.excess = new Float64Array(maxLoad.length);
    const meanLoad = workload.reduce((sum, load) => sum + load, 0) / workload.length || 1;
    this.scale = (weights.continuity + weights.skill / 3) / meanLoad ** 2;
  }

  /** Moves the prices toward the best for these stays, at a pace up to 1. Returns their mean on the way. */
  fit(stays: readonly StayShare[], pace: number): Float64Array {
    const { prices, excess } = this;
    const { maxLoad, weights } = this.ward;
    const sums = new Float64Array(prices.length);
    for (let step = 0; step < STEPS; step++) {
      const loads = this.loads(stays);
      for (let duty = 0; duty < prices.length; duty++) {
        if (maxLoad[duty] === OFF_DUTY) continue;
        excess[duty] = MOMENTUM * excess[duty] + (1 - MOMENTUM) * (loads[duty] - maxLoad[duty]);
        const price = prices[duty] + pace * STEP_SIZE * this.scale * excess[duty];
        prices[duty] = roundDown(Math.min(weights.workload, Math.max(0, price)));
        sums[duty] += prices[duty];
      }
    }
    return sums.map((sum) => roundDown(sum / STEPS));
  }

  /** Per duty, when everybody picks the cheapest nurses. */
  private loads(stays: readonly StayShare[]): Float64Array {
    const { ward, prices } = this;
    const loads = new Float64Array(prices.length);
    this.steps++;
    stays.forEach(([stay, share], index) => {
      const turn = ((this.steps + index) * GOLDEN_RATIO) % 1;
      if (share <= turn * SMALLEST_SHARE) return;
      this.search.bestNurses(stay, prices, this.nodes).forEach((nurse, i) => {
        const duty = (stay.day * ward.shiftsPerDay + i) * ward.nurses + nurse;
        loads[duty] += Math.max(share, SMALLEST_SHARE) * ward.workload[ward.careStart[stay.person] + i];
      });
    });
    return loads;
  }
}

function roundDown(price: number): number {
  return Math.floor(price / GRAIN) * GRAIN;
}
