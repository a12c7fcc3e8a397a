import { sum } from "@ihtc/basics";

/** The log cost of a run is the base, plus the sensitivity times its setting's excess over the best, plus noise. */
export interface InstanceTraits {
  readonly base: number;
  /** 1 on average. */
  readonly sensitivity: number;
  /** Of the noise. */
  readonly variance: number;
}

/** How a run compares with a fit. All is in units of excess, that is, divided by the sensitivity. */
export interface Residual {
  readonly excess: number;
  readonly error: number;
  /** What the fit took its variance to be. */
  readonly variance: number;
  /** The share of its noise that the fit has not followed. */
  readonly freedom: number;
}

export const LEAST_VARIANCE = 1e-8;
/** An instance's noise and sensitivity start at the values of all instances together, with the weight of this many runs. */
const PRIOR_RUNS = 5;
const LEAST_SENSITIVITY = 0.2;

/** Better traits for each instance, from the residuals of its runs. Also gives the variance of all together. */
export function reviseTraits(
  traits: readonly InstanceTraits[],
  residuals: readonly (readonly Residual[])[],
  variance: number,
): { traits: InstanceTraits[]; variance: number } {
  const noise = traits.map((own, at) => noiseEvidence(own, residuals[at]));
  const all = noise.reduce((a, b) => ({ squares: a.squares + b.squares, freedom: a.freedom + b.freedom }));
  const pooled = Math.max(LEAST_VARIANCE, (all.squares + variance) / (all.freedom + 1));
  const lines = traits.map((own, at) => refitLine(own, residuals[at]));
  const usualSensitivity = sum(lines.map(({ sensitivity }) => sensitivity)) / lines.length;
  return {
    variance: pooled,
    traits: lines.map(({ base, sensitivity }, at) => ({
      base,
      sensitivity: sensitivity / usualSensitivity,
      variance: (noise[at].squares + PRIOR_RUNS * pooled) / (noise[at].freedom + PRIOR_RUNS),
    })),
  };
}

function noiseEvidence(
  own: InstanceTraits,
  residuals: readonly Residual[],
): { squares: number; freedom: number } {
  const evidence = { squares: 0, freedom: 0 };
  for (const { error, variance, freedom } of residuals) {
    // Runs of poor settings, whose variance is mostly blur, say little about the noise.
    const weight = own.variance / own.sensitivity ** 2 / variance;
    evidence.squares += (weight * own.variance * error ** 2) / variance;
    evidence.freedom += weight * freedom;
  }
  return evidence;
}

/** Weighted least squares of the errors on the excess, with the sensitivity drawn towards 1. */
function refitLine(own: InstanceTraits, residuals: readonly Residual[]): Omit<InstanceTraits, "variance"> {
  const { base, sensitivity } = own;
  const total = (term: (residual: Residual) => number): number =>
    sum(residuals.map((residual) => term(residual) / residual.variance));
  const centre = total(({ excess }) => excess) / total(() => 1);
  const slope =
    (total(({ excess, error }) => (excess - centre) * error) + PRIOR_RUNS * (1 - sensitivity) * sensitivity) /
    (total(({ excess }) => (excess - centre) ** 2) + PRIOR_RUNS * sensitivity ** 2);
  return {
    base: base - sensitivity * slope * centre,
    sensitivity: Math.max(LEAST_SENSITIVITY, sensitivity * (1 + slope)),
  };
}
