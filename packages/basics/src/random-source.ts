import { sum } from "./collections.ts";

/** Values with their relative frequencies. */
export type Frequencies<T> = readonly (readonly [value: T, frequency: number])[];

/** Seeded draws that are the same on every machine: a Weyl sequence through the MurmurHash3 finaliser. */
export class RandomSource {
  #state: number;

  constructor(seed: number) {
    this.#state = scramble(seed);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return scramble(this.#state) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.fraction();
  }

  /** Both ends included. */
  integer(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  pick<T>(values: readonly T[]): T {
    return values[this.integer(0, values.length - 1)];
  }

  draw<T>(frequencies: Frequencies<T>): T {
    let left = this.fraction() * sum(frequencies.map(([, frequency]) => frequency));
    for (const [value, frequency] of frequencies) {
      left -= frequency;
      if (left < 0) return value;
    }
    return frequencies[0][0];
  }

  /** The numbers below `count`, in random order. */
  order(count: number): number[] {
    const numbers: number[] = [];
    for (let next = 0; next < count; next++) {
      const at = this.integer(0, next);
      numbers[next] = numbers[at];
      numbers[at] = next;
    }
    return numbers;
  }
}

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}
