import type { Space } from "../space/space.ts";
import { type InstanceTraits, LEAST_VARIANCE, type Residual, reviseTraits } from "./instance-traits.ts";
import { Kernel } from "./kernel.ts";
import { type Reading, Regression } from "./regression.ts";
import { type Dataset, datasetOf, type Sample } from "./samples.ts";

/** A setting that is worse than the best by x is known only to this share of x. So the fit is closest where it counts. */
const BLUR = 0.25;
/** Beyond this many standard deviations, a run counts for less (Huber). */
const OUTLIER = 2.5;
/** Of log costs, before any instance has had two runs. */
const USUAL_SCALE = 0.03;
const OWN_SHARE = 0.1;
/** As a multiple of the variance of the noise. */
const COMBINATION_VARIANCE = 2;
const ANY_LEVEL = 10;

/** The log cost of feasible runs, with the level, sensitivity and noise of each instance taken out. */
export class CostModel {
  readonly kernel: Kernel;
  regression: Regression;
  readonly #traits = new Map<number, InstanceTraits>();
  /** Of the noise on a typical instance. */
  #variance = LEAST_VARIANCE;
  #data: Dataset;
  #readings: Reading[] = [];
  /** The fit of the best point. */
  #least = 0;

  constructor(space: Space, samples: readonly Sample[]) {
    this.#data = datasetOf(samples);
    const { runs, instances, points } = this.#data;
    const bases = instances.map((_, instance) => this.#meanLogCost(instance));
    const squares = runs.reduce((sum, { instance, cost }) => sum + (logOf(cost) - bases[instance]) ** 2, 0);
    const spread = (squares + USUAL_SCALE ** 2) / (runs.length - instances.length + 1);
    this.#variance = spread / 10;
    this.kernel = new Kernel(space, Math.sqrt(spread), OWN_SHARE);
    this.regression = this.#regress(points.map(() => 0));
  }

  /** One round of learning: first the kernel and the traits from the last fit, then a fit to these samples. */
  learn(samples: readonly Sample[]): void {
    const known = new Map(this.#data.points.map((point, at) => [point, this.regression.fitted[at]]));
    const data = datasetOf(samples);
    const excess = data.points.map((point) => this.#excess(known.get(point) ?? this.regression.mean(point)));
    this.#learnTraits();
    this.regression.adaptKernel();
    this.#data = data;
    this.regression = this.#regress(excess);
  }

  /** The variance of one run at a point with this predicted log cost. */
  noiseAt(prediction: number): number {
    return this.#variance + (BLUR * this.#excess(prediction)) ** 2;
  }

  #excess(prediction: number): number {
    return Math.max(0, prediction - this.#least);
  }

  #regress(excess: readonly number[]): Regression {
    this.kernel.combinationVariance = COMBINATION_VARIANCE * this.#variance;
    const traits = this.#currentTraits();
    this.#readings = this.#data.runs.map(({ point, instance, cost }) => {
      const { base, sensitivity, variance } = traits[instance];
      const value = (logOf(cost) - base) / sensitivity;
      const usual = variance / sensitivity ** 2 + (BLUR * excess[point]) ** 2;
      const surprise = Math.abs(value - excess[point]) / Math.sqrt(usual) / OUTLIER;
      return { point, instance, value, variance: usual * Math.max(1, surprise) };
    });
    const regression = new Regression(this.kernel, this.#data.points, this.#readings, ANY_LEVEL);
    this.#least = Math.min(...regression.fitted);
    return regression;
  }

  #learnTraits(): void {
    const { fitted, levels, leverage } = this.regression;
    const residuals = this.#data.instances.map((): Residual[] => []);
    for (const { point, instance, value, variance } of this.#readings) {
      residuals[instance].push({
        excess: this.#excess(fitted[point]),
        error: value - levels[instance] - fitted[point],
        variance,
        freedom: Math.max(0, 1 - leverage[point] / variance),
      });
    }
    const levelled = this.#currentTraits().map((own, at) => ({
      ...own,
      base: own.base + own.sensitivity * (levels[at] + this.#least),
    }));
    const { traits, variance } = reviseTraits(levelled, residuals, this.#variance);
    for (const [at, id] of this.#data.instances.entries()) this.#traits.set(id, traits[at]);
    this.#variance = variance;
  }

  #currentTraits(): InstanceTraits[] {
    return this.#data.instances.map(
      (id, at) =>
        this.#traits.get(id) ?? { base: this.#meanLogCost(at), sensitivity: 1, variance: this.#variance },
    );
  }

  #meanLogCost(instance: number): number {
    const own = this.#data.runs.filter((run) => run.instance === instance);
    return own.reduce((sum, { cost }) => sum + logOf(cost), 0) / own.length;
  }
}

/** One is added, since a cost can be zero. */
export function logOf(cost: number | null): number {
  return Math.log1p(cost ?? 0);
}
