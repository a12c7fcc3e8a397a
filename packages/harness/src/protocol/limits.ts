// Apart from the schemas, so that a supervisor can start without loading them.

/** How many of the last characters of a solver's output are quoted in an error. */
export const MAX_ERROR_LENGTH = 8192;
export const MAX_LOG_BYTES = 256 * 2 ** 10;
export const MAX_TRACE_POINTS = 10_000;
export const MAX_METRICS = 1000;
export const METRIC_NAME = /^\P{Cc}{1,100}$/u;
