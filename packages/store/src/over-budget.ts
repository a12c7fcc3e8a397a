/** A run may pass its time limit by this share of it, plus these seconds for its process to start and end. */
const TOLERANCE = { share: 0.01, seconds: 0.5 };

/** `runs.over_budget`, for a query that joins `result` and `config`. */
export const OVER_BUDGET = `coalesce(result.cut_short
  OR result.seconds > config.time_limit * ${1 + TOLERANCE.share} + ${TOLERANCE.seconds}, 0)`;

/** What `runs.over_budget` says of this result. */
export function isOverBudget(
  { cutShort, seconds }: { readonly cutShort: boolean; readonly seconds: number },
  timeLimit: number | null,
): boolean {
  return cutShort || (timeLimit !== null && seconds > timeLimit * (1 + TOLERANCE.share) + TOLERANCE.seconds);
}
