/** A seeded stream of random numbers that is the same on every machine. */
export type Random = ReturnType<typeof createRandom>;

const EXPONENTIAL_BITS = 13;

/** The xoroshiro64* generator of Blackman and Vigna. Each `stream` of a seed is independent of the others. */
export function createRandom(seed: number, stream: number) {
  const low = scramble(seed ^ scramble(stream + 1));
  const state = new Int32Array(32); // Large enough to live off the heap, at a fixed address.
  state[0] = low;
  state[1] = scramble(low + Math.floor(seed / 2 ** 32) + stream + 1) | 1;
  const quantiles = 1 << EXPONENTIAL_BITS;
  const exponential = Float64Array.from({ length: quantiles }, (_, i) => -Math.log((i + 0.5) / quantiles));

  /** 32 random bits. */
  function bits(): number {
    const first = state[0];
    const second = state[1] ^ first;
    state[0] = ((first << 26) | (first >>> 6)) ^ second ^ (second << 9);
    state[1] = (second << 13) | (second >>> 19);
    return Math.imul(first, 0x9e3779bb);
  }

  return {
    bits,
    /** A whole number from 0 to `limit` − 1, for a limit up to 2^16. */
    below: (limit: number): number => Math.imul(bits() >>> 16, limit) >>> 16,
    /** By how much the next move may raise the cost: Metropolis' rule, drawn before the move is priced. */
    allowance: (temperature: number): number =>
      Math.floor(temperature * exponential[bits() >>> (32 - EXPONENTIAL_BITS)]),
  };
}

/** Spreads every bit of `value` over the whole word. */
export function scramble(value: number): number {
  let x = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
  return x ^ (x >>> 16);
}
