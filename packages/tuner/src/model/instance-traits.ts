import { sumOf } from "./linear-algebra.ts";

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
/** An instance's noise and sensitivity start as everybody's, with the weight of this many runs. */
const PRIOR_RUNS = 5;
const LEAST_SENSITIVITY = 0.2;

/** Better traits for each instance, from the residuals of its runs. Also gives the variance of all together. */
export function reviseTraits(
  traits: readonly InstanceTraits[],
  residuals: readonly (readonly Residual[])[],
  variance: number,
): { traits: InstanceTraits[]; variance: number } {
  const noise = traits.map((own, at) => noiseEvidence(own, residuals[at]));
  const pooled = Math.max(
    LEAST_VARIANCE,
    (sumOf(noise, "squares") + variance) / (sumOf(noise, "freedom") + 1),
  );
  const lines = traits.map((own, at) => refitLine(own, residuals[at]));
  const usualSensitivity = sumOf(lines, "sensitivity") / lines.length;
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
    const say = own.variance / own.sensitivity ** 2 / variance;
    evidence.squares += (say * own.variance * error ** 2) / variance;
    evidence.freedom += say * freedom;
  }
  return evidence;
}

/** Weighted least squares of the errors on the excess, with the sensitivity drawn towards 1. */
function refitLine(
  own: InstanceTraits,
  residuals: readonly Residual[],
): { base: number; sensitivity: number } {
  const { base, sensitivity } = own;
  const total = (term: (residual: Residual) => number): number =>
    residuals.reduce((sum, residual) => sum + term(residual) / residual.variance, 0);
  const centre = total(({ excess }) => excess) / total(() => 1);
  const slope =
    (total(({ excess, error }) => (excess - centre) * error) + PRIOR_RUNS * (1 - sensitivity) * sensitivity) /
    (total(({ excess }) => (excess - centre) ** 2) + PRIOR_RUNS * sensitivity ** 2);
  return {
    base: base - sensitivity * slope * centre,
    sensitivity: Math.max(LEAST_SENSITIVITY, sensitivity * (1 + slope)),
  };
}
