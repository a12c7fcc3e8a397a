import type { Point } from "../space/space.ts";
import type { Kernel } from "./kernel.ts";
import { dot, invert, type Matrix, times, zeros } from "./linear-algebra.ts";

/** A run, read as: value = effect of its point + level of its instance + noise. */
export interface Reading {
  /** Indices, each from 0 up without a gap. */
  readonly point: number;
  readonly instance: number;
  readonly value: number;
  readonly variance: number;
}

/**
 * A Gaussian process over the points, fitted together with a level for each instance. The runs of a point
 * enter as their weighted mean, so the work grows with the points and hardly with the runs.
 */
export class Regression {
  /** By instance. They add up to zero. */
  readonly levels: Float64Array;
  /** The effect of each point. */
  readonly fitted: Float64Array;
  /** For each point, how far its effect follows a run of variance 1. */
  readonly leverage: Float64Array;
  readonly #kernel: Kernel;
  readonly #points: readonly Point[];
  readonly #coefficients: Float64Array;
  /** The inverse of the points' covariance, less what the levels explain. */
  readonly #precision: Matrix;

  /** `levelSpread` is how far apart the levels are expected to lie. */
  constructor(kernel: Kernel, points: readonly Point[], runs: readonly Reading[], levelSpread: number) {
    const { weights, means, shares, levelMatrix, levelTotals } = summarise(points.length, runs);
    const covariance = zeros(points.length, points.length);
    points.forEach((point, i) => {
      for (let j = 0; j <= i; j++) covariance[i][j] = kernel.between(point, points[j]);
      covariance[i][i] += 1 / weights[i];
    });
    const precision = invert(covariance);

    // Generalised least squares for the levels. The same large number in every entry holds their sum at zero.
    const weighted = shares.map((share) => times(precision, share));
    const anchor = weights.reduce((sum, weight) => sum + weight);
    levelMatrix.forEach((row, a) => {
      for (let b = 0; b <= a; b++) row[b] += dot(weighted[a], shares[b]) + anchor;
      row[a] += levelSpread ** -2;
      levelTotals[a] += dot(weighted[a], means);
    });
    const levelCovariance = invert(levelMatrix);
    this.levels = times(levelCovariance, levelTotals);

    const effects = means.map((mean, i) =>
      shares.reduce((rest, share, a) => rest - share[i] * this.levels[a], mean),
    );
    this.#coefficients = times(precision, effects);
    const byPoint = points.map((_, i) => Float64Array.from(weighted, (column) => column[i]));
    precision.forEach((row, i) => {
      const explained = times(levelCovariance, byPoint[i]);
      for (let j = 0; j <= i; j++) precision[j][i] = row[j] -= dot(explained, byPoint[j]);
    });

    this.fitted = effects.map((effect, i) => effect - this.#coefficients[i] / weights[i]);
    this.leverage = weights.map((weight, i) => (1 - precision[i][i] / weight) / weight);
    this.#kernel = kernel;
    this.#points = points;
    this.#precision = precision;
  }

  mean(point: Point): number {
    let sum = 0;
    for (let i = 0; i < this.#points.length; i++) {
      sum += this.#coefficients[i] * this.#kernel.between(point, this.#points[i]);
    }
    return sum;
  }

  /** What is still unknown about the effects of these points. */
  covariance(points: readonly Point[]): Matrix {
    const likeness = zeros(points.length, this.#points.length);
    const covariance = zeros(points.length, points.length);
    points.forEach((point, a) => {
      for (let i = 0; i < this.#points.length; i++)
        likeness[a][i] = this.#kernel.between(point, this.#points[i]);
      const weighted = times(this.#precision, likeness[a]);
      for (let b = 0; b <= a; b++) {
        covariance[a][b] = covariance[b][a] =
          this.#kernel.between(point, points[b]) - dot(weighted, likeness[b]);
      }
    });
    return covariance;
  }

  /** Improves the kernel for the next regression. This one cannot predict afterwards. */
  adaptKernel(): void {
    const coefficients = this.#coefficients;
    this.#precision.forEach((row, i) => {
      for (let j = 0; j <= i; j++) row[j] = (coefficients[i] * coefficients[j] - row[j]) / 2;
    });
    this.#kernel.adapt(this.#points, this.#precision);
  }
}

interface Summary {
  readonly weights: Float64Array;
  readonly means: Float64Array;
  /** By instance and point: the instance's share in the point's mean. */
  readonly shares: Matrix;
  /** The normal equations for the levels, from the differences among the runs of each point. */
  readonly levelMatrix: Matrix;
  readonly levelTotals: Float64Array;
}

function summarise(pointCount: number, runs: readonly Reading[]): Summary {
  const instanceCount = runs.reduce((count, { instance }) => Math.max(count, instance + 1), 0);
  const weights = new Float64Array(pointCount);
  const means = new Float64Array(pointCount);
  const shares = zeros(instanceCount, pointCount);
  const levelMatrix = zeros(instanceCount, instanceCount);
  const levelTotals = new Float64Array(instanceCount);
  for (const { point, variance } of runs) weights[point] += 1 / variance;
  for (const { point, instance, value, variance } of runs) {
    means[point] += value / variance / weights[point];
    shares[instance][point] += 1 / variance / weights[point];
    levelMatrix[instance][instance] += 1 / variance;
  }
  for (const { point, instance, value, variance } of runs)
    levelTotals[instance] += (value - means[point]) / variance;
  shares.forEach((share, a) => {
    const weighted = share.map((part, i) => part * weights[i]);
    for (let b = 0; b <= a; b++) levelMatrix[a][b] -= dot(weighted, shares[b]);
  });
  return { weights, means, shares, levelMatrix, levelTotals };
}
