import { isCategorical } from "../space/parameter.ts";
import type { Point, Space } from "../space/space.ts";
import type { Matrix } from "./linear-algebra.ts";

/** Two categories are as far apart as this, squared, in a range from 0 to 1. */
const CATEGORY_GAP = 0.25;
/** The share of its effect that a combination of categories has in common with one that differs in one of them. */
const COMBINATION_LIKENESS = 0.4;
/** Of the logarithms of the hyperparameters. */
const PRIOR_SPREAD = 2.5;
const SMALLEST_STEP = 0.03;
const LARGEST_STEP = 0.7;
/** First guesses: the relevance of all parameters together, and detail an eighth of a range wide. */
const RELEVANCE = 3;
const FINENESS = 60;

/**
 * How alike the results of two settings are expected to be. It is the sum of a smooth joint effect of all
 * parameters, in which each has its own relevance, a finer effect of each parameter alone, and an effect of
 * each combination of categories.
 */
export class Kernel {
  /** It is set and not learned, since the runs give no sign of a lucky combination until it is tried. */
  combinationVariance = 0;
  readonly #size: number;
  readonly #categorical: Uint8Array;
  readonly #constant: number;
  /** The relevance of each parameter, the variance of each one's own effect, the joint variance, and the fineness. */
  readonly #hyper: Float64Array;
  readonly #logPrior: Float64Array;
  /** The last change in the logarithm of each hyperparameter. */
  readonly #steps: Float64Array;

  /** `scale` is a guess at how much results vary, and `ownShare` at the share of the finer effects in it. */
  constructor({ parameters }: Space, scale: number, ownShare: number) {
    const size = parameters.length;
    this.#size = size;
    this.#categorical = Uint8Array.from(parameters, (parameter) => Number(isCategorical(parameter)));
    this.#constant = 10 * scale ** 2;
    this.#hyper = Float64Array.of(
      ...parameters.map(() => RELEVANCE / size),
      ...parameters.map(() => (ownShare * scale ** 2) / size),
      2 * scale ** 2,
      FINENESS,
    );
    this.#logPrior = this.#hyper.map(Math.log);
    this.#steps = new Float64Array(this.#hyper.length);
  }

  between(a: Point, b: Point): number {
    const size = this.#size;
    const hyper = this.#hyper;
    const fineness = hyper[2 * size + 1];
    let distance = 0;
    let own = 0;
    let combination = this.combinationVariance;
    for (let p = 0; p < size; p++) {
      const gap = this.#gap(p, a[p] - b[p]);
      if (gap > 0 && this.#categorical[p]) combination *= COMBINATION_LIKENESS;
      distance += hyper[p] * gap;
      own += hyper[size + p] / (1 + fineness * gap);
    }
    return this.#constant + hyper[2 * size] / (1 + distance) + own + combination;
  }

  /** How much a parameter acts, as the variance of the change that it makes over half its range. */
  influence(p: number): number {
    const hyper = this.#hyper;
    const rise = (rate: number): number => 1 - 1 / (1 + rate / 4);
    return hyper[2 * this.#size] * rise(hyper[p]) + hyper[this.#size + p] * rise(hyper[2 * this.#size + 1]);
  }

  /**
   * One step towards the likeliest hyperparameters, by the signs of their slopes (Rprop).
   * `slopes` holds those of the log likelihood by each entry of the covariance matrix.
   */
  adapt(points: readonly Point[], slopes: Matrix): void {
    this.#gradient(points, slopes).forEach((ofData, h) => {
      const value = this.#hyper[h];
      const slope = value * ofData - (Math.log(value) - this.#logPrior[h]) / PRIOR_SPREAD ** 2;
      const last = this.#steps[h] || Math.sign(slope) * LARGEST_STEP;
      const length = Math.abs(last) * (slope * last > 0 ? 1.3 : 0.5);
      this.#steps[h] = Math.sign(slope) * Math.max(SMALLEST_STEP, Math.min(LARGEST_STEP, length));
      this.#hyper[h] = value * Math.exp(this.#steps[h]);
    });
  }

  #gradient(points: readonly Point[], slopes: Matrix): Float64Array {
    const size = this.#size;
    const hyper = this.#hyper;
    const fineness = hyper[2 * size + 1];
    const gradient = new Float64Array(hyper.length);
    const gaps = new Float64Array(size);
    for (let i = 0; i < points.length; i++) {
      for (let j = 0; j <= i; j++) {
        const slope = slopes[i][j] * (i === j ? 1 : 2);
        let distance = 0;
        for (let p = 0; p < size; p++) {
          gaps[p] = this.#gap(p, points[i][p] - points[j][p]);
          distance += hyper[p] * gaps[p];
        }
        const joint = 1 / (1 + distance);
        const byDistance = -slope * hyper[2 * size] * joint * joint;
        let byFineness = 0;
        for (let p = 0; p < size; p++) {
          const own = 1 / (1 + fineness * gaps[p]);
          gradient[p] += byDistance * gaps[p];
          gradient[size + p] += slope * own;
          byFineness -= hyper[size + p] * own * own * gaps[p];
        }
        gradient[2 * size] += slope * joint;
        gradient[2 * size + 1] += slope * byFineness;
      }
    }
    return gradient;
  }

  #gap(p: number, difference: number): number {
    const squared = difference * difference;
    return this.#categorical[p] && squared > 0 ? CATEGORY_GAP : squared;
  }
}
