/**
 * Comparisons of 32-bit integers as arithmetic. In the hot loop their outcome is close to random, and
 * `Math.max` compiles to a branch that the processor would guess wrong half of the time.
 */

/** `Math.max(0, -value)` */
export function deficit(value: number): number {
  return (0 - value) & (value >> 31);
}

/** 1 if `a < b`, otherwise 0. */
export function isLess(a: number, b: number): number {
  return (a - b) >>> 31;
}
