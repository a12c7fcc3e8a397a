import normalCdf from "@stdlib/stats-base-dists-normal-cdf";
import type { Point, Space } from "../space/space.ts";
import { Kernel } from "./kernel.ts";
import { sumOf } from "./linear-algebra.ts";
import { Regression } from "./regression.ts";
import { type Dataset, datasetOf, type Sample } from "./samples.ts";

/** How much the danger is expected to vary, between settings and between instances. */
const SETTING_SPREAD = 5;
const INSTANCE_SPREAD = 1;
/** All stand-ins are renewed at once, so each goes only this part of the way. */
const DAMPING = 0.6;
const LEAST_PRECISION = 1e-7;
/** The chance of a mishap starts as this, with the weight of so many runs. */
const USUAL_MISHAP = 0.02;
const PRIOR_RUNS = 6;
/** An edge is seldom wavy. */
const OWN_SHARE = 0.01;

interface Belief {
  readonly mean: number;
  readonly variance: number;
}

/** A normal observation that stands in for a run's yes or no. */
interface StandIn {
  readonly precision: number;
  /** The value times the precision. */
  readonly pull: number;
}

/**
 * The chance that a setting spoils a run. A run is bad if a smooth "danger" plus unit noise is above zero, or
 * by a mishap that no setting prevents. It is fitted by expectation propagation, which finds sharp edges.
 */
export class RiskModel {
  readonly #kernel: Kernel;
  readonly #standIns = new WeakMap<Sample, StandIn>();
  /** The chance of a mishap, by instance. */
  readonly #mishaps = new Map<number, number>();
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
    this.#renewStandIns();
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
      const { precision, pull } = this.#standInFor(this.#samples[at]);
      return { point, instance, value: pull / precision, variance: 1 / precision };
    });
    return new Regression(this.#kernel, this.#data.points, readings, INSTANCE_SPREAD);
  }

  #standInFor(sample: Sample): StandIn {
    return this.#standIns.get(sample) ?? { precision: LEAST_PRECISION, pull: 0 };
  }

  #renewStandIns(): void {
    const { fitted, levels, leverage } = this.#regression;
    const { runs, instances } = this.#data;
    const tallies = instances.map(() => ({ mishaps: 0, chances: 0 }));
    runs.forEach(({ point, instance, cost }, at) => {
      const old = this.#standInFor(this.#samples[at]);
      const danger = without(old, { mean: fitted[point] + levels[instance], variance: leverage[point] });
      const mishap = this.#mishaps.get(instances[instance]) ?? USUAL_MISHAP;
      const { precision, pull, blameless } = weigh(cost === null, danger, mishap);
      this.#standIns.set(this.#samples[at], {
        precision: Math.max(LEAST_PRECISION, old.precision + DAMPING * (precision - old.precision)),
        pull: old.pull + DAMPING * (pull - old.pull),
      });
      tallies[instance].chances += blameless;
      if (cost === null) tallies[instance].mishaps += blameless;
    });

    const rate = (mishaps: number, chances: number, prior: number): number =>
      (mishaps + PRIOR_RUNS * prior) / (chances + PRIOR_RUNS);
    const overall = rate(sumOf(tallies, "mishaps"), sumOf(tallies, "chances"), USUAL_MISHAP);
    tallies.forEach(({ mishaps, chances }, at) => {
      this.#mishaps.set(instances[at], rate(mishaps, chances, overall));
    });
  }
}

/** What all other runs say about the danger of one. */
function without({ precision, pull }: StandIn, belief: Belief): Belief {
  const known = 1 / Math.max(belief.variance, 1e-3);
  const variance = 1 / Math.max(known - precision, known / 100);
  return { mean: belief.mean + variance * (belief.mean * precision - pull), variance };
}

/** The stand-in that moves a belief as the run does, and the chance that the run's danger was below zero. */
function weigh(isBad: boolean, { mean, variance }: Belief, mishap: number): StandIn & { blameless: number } {
  const spread = Math.sqrt(1 + variance);
  const z = Math.max(-20, Math.min(20, mean / spread));
  const safety = normalCdf(-z, 0, 1);
  const chanceOfBad = normalCdf(z, 0, 1) + mishap * safety;
  const density = Math.exp(-(z ** 2) / 2) / Math.sqrt(2 * Math.PI);
  // Of the log likelihood, by the mean.
  const slope = (isBad ? ((1 - mishap) * density) / chanceOfBad : -density / safety) / spread;
  const curvature = Math.max(0, slope * (slope + z / spread));
  const precision = curvature / Math.max(1 - curvature * variance, 1 / (1 + variance));
  const pull = slope + precision * (mean + variance * slope);
  return { precision, pull, blameless: isBad ? (mishap * safety) / chanceOfBad : 1 };
}
