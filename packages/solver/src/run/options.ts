import { checkRange, InputError, optionRanges } from "@ihtc/basics";
import type { Solution } from "@ihtc/model";
import { resolveParams, type SolverParams } from "../params/params.ts";

/** What `solve` and `replan` both take. */
export interface SearchOptions {
  /** Seconds of wall time. Unless `moves` is given, 600 for `solve` and 10 for `replan`. */
  readonly timeLimit?: number;
  /** Proposed moves per thread, in place of a time limit. The result then depends on no clock. */
  readonly moves?: number;
  /** 4 by default, or the number of cores if that is fewer. */
  readonly threads?: number;
  /** 1 by default. */
  readonly seed?: number;
  /** The `performance.now()` from which the time limit counts: the call by default, 0 for the process. */
  readonly startedAt?: number;
  /** Ends the search early. The call still resolves, with the best solution so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Gets the best solution every few seconds, if it has changed. */
  readonly onCheckpoint?: (solution: Solution) => void;
}

export interface ScheduleOptions extends SearchOptions {
  readonly params?: Readonly<Record<string, number | boolean | string>>;
  /** A solution to continue from, feasible or not. The result is never worse. */
  readonly start?: Solution;
  readonly onWarning?: (message: string) => void;
}

export interface Progress {
  readonly seconds: number;
  /** Of the budget, from 0 to 1. */
  readonly fraction: number;
  readonly moves: number;
  /** Of the best feasible solution; null before there is one. */
  readonly cost: number | null;
}

export interface SearchSettings {
  readonly seed: number;
  readonly threads: number;
  readonly timeLimit: number | null;
  readonly moves: number | null;
  readonly params: SolverParams;
}

/** The competition allows no more. */
const DEFAULT_THREADS = 4;

export function searchSettings(
  source: ScheduleOptions,
  defaultTimeLimit: number,
  cores: number,
): SearchSettings {
  const moves = source.moves ?? null;
  const timeLimit = source.timeLimit ?? (moves === null ? defaultTimeLimit : null);
  const seed = source.seed ?? 1;
  const threads = source.threads ?? Math.min(DEFAULT_THREADS, cores);

  if (moves !== null && timeLimit !== null)
    throw new InputError("give a time limit or a number of moves, not both");
  if (timeLimit !== null && !(timeLimit > 0 && Number.isFinite(timeLimit))) {
    throw new InputError(`the time limit must be a positive number of seconds, not ${timeLimit}`);
  }
  if (moves !== null) checkRange("the number of moves", moves, optionRanges.moves);
  checkRange("the number of threads", threads, optionRanges.threads);
  checkRange("the seed", seed, optionRanges.seed);
  return { seed, threads, timeLimit, moves, params: resolveParams(source.params ?? {}) };
}
