import { InputError } from "./input-error.ts";

export type WholeRange = readonly [min: number, max: number];

const ANY = Number.MAX_SAFE_INTEGER;

/** What these options may be, as a flag, in a sweep file, on the wire and in the library. */
export const optionRanges: Readonly<
  Record<"moves" | "threads" | "seed" | "workers" | "slots" | "lease" | "slurm", WholeRange>
> = {
  moves: [1, ANY],
  threads: [1, 256],
  seed: [0, ANY],
  workers: [0, 1024],
  slots: [1, 4096],
  lease: [1, 86_400],
  slurm: [1, ANY],
};

export function isInRange(value: unknown, [min, max]: WholeRange): boolean {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

/** To follow "must be". */
export function describeRange([min, max]: WholeRange): string {
  if (max === ANY) return `a whole number of at least ${min}`;
  // Every command calls this as it starts, and `toLocaleString` would take 20 ms to load its tables.
  return `a whole number from ${min} to ${String(max).replace(/\B(?=(\d{3})+$)/g, ",")}`;
}

export function checkRange(what: string, value: unknown, range: WholeRange): void {
  if (!isInRange(value, range)) throw new InputError(`${what} must be ${describeRange(range)}, not ${value}`);
}
