import { sum } from "@ihtc/basics";
import normalCdf from "@stdlib/stats-base-dists-normal-cdf";
import type { Point, Space } from "../space/space.ts";
import { Kernel } from "./kernel.ts";
import { Regression } from "./regression.ts";
import { type Dataset, datasetOf, type Sample } from "./samples.ts";

/** How much the danger is expected to vary, between settings and between instances. */
const SETTING_SPREAD = 5;
const INSTANCE_SPREAD = 1;
/** All sites are renewed at once, so each goes only this part of the way. */
const DAMPING = 0.6;
const LEAST_PRECISION = 1e-7;
/** The chance of an accident starts as this, with the weight of so many runs. */
const USUAL_ACCIDENT_RATE = 0.02;
const PRIOR_RUNS = 6;
/** The edge between good and bad runs is usually smooth. */
const OWN_SHARE = 0.01;

interface Belief {
  readonly mean: number;
  readonly variance: number;
}

/** In expectation propagation, the normal observation that replaces a run's yes or no. */
interface Site {
  readonly precision: number;
  /** The value times the precision. */
  readonly shift: number;
}

/**
 * The chance that a setting makes a run bad. A run is bad if a smooth "danger" plus unit noise is above zero, or
 * by an accident that no setting prevents. It is fitted by expectation propagation, which finds sharp edges.
 */
export class RiskModel {
  readonly #kernel: Kernel;
  readonly #sites = new WeakMap<Sample, Site>();
  /** The chance of an accident, by instance. */
  readonly #accidentRates = new Map<number, number>();
  #samples: readonly Sample[];
  #data: Dataset;
  #regression: Regression;

  constructor(space: Space, samples: readonly Sample[]) {
    this.#kernel = new Kernel(space, SETTING_SPREAD, OWN_SHARE);
    this.#samples = samples;
    this.#data = datasetOf(samples);
    this.#regression = this.#regress();
  }

  learn(samples: readonly Sample[]): void {
    this.#renewSites();
    this.#regression.adaptKernel();
    this.#samples = samples;
    this.#data = datasetOf(samples);
    this.#regression = this.#regress();
  }

  riskAt(point: Point): number {
    const [[variance]] = this.#regression.covariance([point]);
    return normalCdf(this.#regression.mean(point), 0, Math.sqrt(1 + Math.max(0, variance)));
  }

  #regress(): Regression {
    const readings = this.#data.runs.map(({ point, instance }, at) => {
      const { precision, shift } = this.#siteFor(this.#samples[at]);
      return { point, instance, value: shift / precision, variance: 1 / precision };
    });
    return new Regression(this.#kernel, this.#data.points, readings, INSTANCE_SPREAD);
  }

  #siteFor(sample: Sample): Site {
    return this.#sites.get(sample) ?? { precision: LEAST_PRECISION, shift: 0 };
  }

  #renewSites(): void {
    const { fitted, levels, leverage } = this.#regression;
    const { runs, instances } = this.#data;
    const [accidents, safeRuns] = [instances.map(() => 0), instances.map(() => 0)];
    runs.forEach(({ point, instance, cost }, at) => {
      const old = this.#siteFor(this.#samples[at]);
      const danger = without(old, { mean: fitted[point] + levels[instance], variance: leverage[point] });
      const accident = this.#accidentRates.get(instances[instance]) ?? USUAL_ACCIDENT_RATE;
      const { precision, shift, chanceOfSafe } = weigh(cost === null, danger, accident);
      this.#sites.set(this.#samples[at], {
        precision: Math.max(LEAST_PRECISION, old.precision + DAMPING * (precision - old.precision)),
        shift: old.shift + DAMPING * (shift - old.shift),
      });
      safeRuns[instance] += chanceOfSafe;
      if (cost === null) accidents[instance] += chanceOfSafe;
    });

    const rate = (bad: number, all: number, prior: number): number =>
      (bad + PRIOR_RUNS * prior) / (all + PRIOR_RUNS);
    const overall = rate(sum(accidents), sum(safeRuns), USUAL_ACCIDENT_RATE);
    for (const [at, id] of instances.entries())
      this.#accidentRates.set(id, rate(accidents[at], safeRuns[at], overall));
  }
}

/** What all other runs say about the danger of one. */
function without({ precision, shift }: Site, belief: Belief): Belief {
  const known = 1 / Math.max(belief.variance, 1e-3);
  const variance = 1 / Math.max(known - precision, known / 100);
  return { mean: belief.mean + variance * (belief.mean * precision - shift), variance };
}

/** The site that moves a belief as the run does, and the chance that the run's danger was below zero. */
function weigh(
  isBad: boolean,
  { mean, variance }: Belief,
  accident: number,
): Site & { chanceOfSafe: number } {
  const spread = Math.sqrt(1 + variance);
  const z = Math.max(-20, Math.min(20, mean / spread));
  const safety = normalCdf(-z, 0, 1);
  const chanceOfBad = normalCdf(z, 0, 1) + accident * safety;
  const density = Math.exp(-(z ** 2) / 2) / Math.sqrt(2 * Math.PI);
  // Of the log likelihood, by the mean.
  const slope = (isBad ? ((1 - accident) * density) / chanceOfBad : -density / safety) / spread;
  const curvature = Math.max(0, slope * (slope + z / spread));
  const precision = curvature / Math.max(1 - curvature * variance, 1 / (1 + variance));
  const shift = slope + precision * (mean + variance * slope);
  return { precision, shift, chanceOfSafe: isBad ? (accident * safety) / chanceOfBad : 1 };
}
