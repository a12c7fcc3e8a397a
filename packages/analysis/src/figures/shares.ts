import type { Run } from "../experiment.ts";

/** A step below this many percent is finer than print. */
const SMALLEST_STEP = 0.2;

/**
 * For rising values, the percentage of the runs whose own value is at most that. Every instance weighs the same,
 * and a run with no value is never counted.
 */
export function sharesOfRuns(
  byInstance: readonly Run[][],
  valueOfRun: (run: Run) => number | null,
): { value: number; percent: number }[] {
  const sorted = byInstance
    .flatMap((own) =>
      own.flatMap((run) => {
        const value = valueOfRun(run);
        return value === null ? [] : { value, weight: 100 / byInstance.length / own.length };
      }),
    )
    .sort((a, b) => a.value - b.value);
  const steps: { value: number; percent: number }[] = [];
  let percent = 0;
  for (const [at, { value, weight }] of sorted.entries()) {
    percent = Math.min(100, percent + weight);
    if (sorted[at + 1]?.value === value) continue;
    const isVisible = percent - (steps.at(-1)?.percent ?? -SMALLEST_STEP) >= SMALLEST_STEP;
    if (isVisible || at === sorted.length - 1) steps.push({ value, percent });
  }
  return steps;
}
