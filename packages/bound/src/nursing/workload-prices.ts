import { OFF_DUTY, type Ward } from "@ihtc/ward";
import type { CaredStay, StayNurses } from "./stay-nurses.ts";

/** A stay, and how much of it is admitted: from 0 to 1. */
export type StayShare = readonly [stay: CaredStay, share: number];

const PASSES = 10;
/** Prices move after each batch of a pass. If everybody chose at once, all would crowd the same nurses. */
const BATCHES = 8;
const STEP_SIZE = 0.05;
/** A stay with a smaller share than this takes part in only some of the passes, with this share. */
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
  /** The change of price that a unit of overload is worth, in the ward's own units of cost and workload. */
  private readonly scale: number;
  private passes = 0;

  constructor(
    private readonly ward: Ward,
    private readonly stayNurses: StayNurses,
    private readonly nodes: number,
  ) {
    const { workload, weights, maxLoad } = ward;
    this.prices = new Float64Array(maxLoad.length);
    const meanLoad = workload.reduce((sum, load) => sum + load, 0) / workload.length || 1;
    this.scale = (weights.continuity + weights.skill / 3) / meanLoad ** 2;
  }

  /** Moves the prices toward the best for these stays, at a pace up to 1. Returns their mean on the way. */
  fit(stays: readonly StayShare[], pace: number): Float64Array {
    const sums = new Float64Array(this.prices.length);
    for (let pass = 0; pass < PASSES; pass++) {
      const sample = this.sample(stays);
      for (let batch = 0; batch < BATCHES; batch++) {
        this.step(this.loads(sample.filter((_, i) => i % BATCHES === batch)), pace);
        for (let duty = 0; duty < sums.length; duty++) sums[duty] += this.prices[duty];
      }
    }
    return sums.map((sum) => roundDown(sum / (PASSES * BATCHES)));
  }

  /** Over many passes, each stay gets its share. */
  private sample(stays: readonly StayShare[]): StayShare[] {
    this.passes++;
    return stays
      .filter(([, share], i) => share > SMALLEST_SHARE * (((this.passes + i) * GOLDEN_RATIO) % 1))
      .map(([stay, share]) => [stay, Math.max(share, SMALLEST_SHARE)]);
  }

  /** Per duty, when these people pick the cheapest nurses. */
  private loads(stays: readonly StayShare[]): Float64Array {
    const { ward, prices } = this;
    const loads = new Float64Array(prices.length);
    for (const [stay, share] of stays) {
      this.stayNurses(stay, prices, this.nodes).nurses.forEach((nurse, i) => {
        const duty = (stay.day * ward.shiftsPerDay + i) * ward.nurses + nurse;
        loads[duty] += share * ward.workload[ward.careStart[stay.person] + i];
      });
    }
    return loads;
  }

  private step(batchLoads: Float64Array, pace: number): void {
    const { prices } = this;
    const { maxLoad, weights } = this.ward;
    for (let duty = 0; duty < prices.length; duty++) {
      if (maxLoad[duty] === OFF_DUTY) continue;
      const overload = batchLoads[duty] - maxLoad[duty] / BATCHES;
      const price = prices[duty] + pace * STEP_SIZE * this.scale * overload;
      prices[duty] = roundDown(Math.min(weights.workload, Math.max(0, price)));
    }
  }
}

function roundDown(price: number): number {
  return Math.floor(price / GRAIN) * GRAIN;
}
