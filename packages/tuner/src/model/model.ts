import type { Point, Space } from "../space/space.ts";
import { yieldNowAndThen } from "../yield-now-and-then.ts";
import { CostModel } from "./cost-model.ts";
import { RiskModel } from "./risk-model.ts";
import type { Sample } from "./samples.ts";

/** A run without a feasible solution counts as twice the cost. */
export const BAD_RUN_LOSS = Math.LN2;
/** Of learning, for a new model. */
export const FIRST_ROUNDS = 15;
/** The risk takes longer to settle than the cost. */
const EXTRA_RISK_ROUNDS = 2;
const ENOUGH_FOR_A_SCALE = 30;

/** What the runs so far say about any setting. */
export class Model {
  readonly #space: Space;
  readonly cost: CostModel;
  readonly #firstFeasible: number;
  #risk: RiskModel | undefined;

  /** At least one sample must have a cost. It must `learn` before it is used. */
  constructor(space: Space, samples: readonly Sample[]) {
    this.#space = space;
    this.cost = new CostModel(space, feasible(samples));
    this.#firstFeasible = feasible(samples).length;
  }

  /** A model takes its scale from its first runs. If those were few, it is better made again once there are more. */
  suits(samples: readonly Sample[]): boolean {
    return this.#firstFeasible >= ENOUGH_FOR_A_SCALE || feasible(samples).length < 1.5 * this.#firstFeasible;
  }

  async learn(samples: readonly Sample[], rounds: number): Promise<void> {
    const good = feasible(samples);
    for (let round = 0; round < rounds; round++) {
      await yieldNowAndThen();
      this.cost.learn(good);
    }
    if (samples.length === good.length) return;
    const riskRounds = this.#risk ? rounds + EXTRA_RISK_ROUNDS : FIRST_ROUNDS;
    this.#risk ??= new RiskModel(this.#space, samples);
    for (let round = 0; round < riskRounds; round++) {
      await yieldNowAndThen();
      this.#risk.learn(samples);
    }
  }

  get hasRisk(): boolean {
    return this.#risk !== undefined;
  }

  riskAt(point: Point): number {
    return this.#risk?.riskAt(point) ?? 0;
  }

  /** What the tuner minimises: the mean log cost over the instances, with bad runs counted in. */
  lossAt(point: Point): number {
    return this.cost.regression.mean(point) + BAD_RUN_LOSS * this.riskAt(point);
  }

  async lossesAt(points: readonly Point[]): Promise<number[]> {
    const losses: number[] = [];
    for (const point of points) {
      await yieldNowAndThen();
      losses.push(this.lossAt(point));
    }
    return losses;
  }
}

function feasible(samples: readonly Sample[]): Sample[] {
  return samples.filter(({ cost }) => cost !== null);
}
