import { quantile } from "./descriptive.ts";

/** The 95% percentile interval of the mean. The same values, resamples and seed give the same interval. */
export function bootstrapInterval(
  values: readonly number[],
  resamples: number,
  seed: number,
): [number, number] {
  const sample = Float64Array.from(values);
  const means = new Float64Array(resamples);
  // Marsaglia's xorshift, written in place: the inner loop runs up to a hundred million times.
  let state = Math.imul(seed, 0x9e3779b1) ^ 0x6d2b79f5 || 1;
  const scale = sample.length / 2 ** 32;
  for (let resample = 0; resample < resamples; resample++) {
    let total = 0;
    for (let draw = 0; draw < sample.length; draw++) {
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      total += sample[((state >>> 0) * scale) | 0];
    }
    means[resample] = total / sample.length;
  }
  means.sort();
  return [quantile(means, 0.025), quantile(means, 0.975)];
}
