import { availableParallelism } from "node:os";
import { InputError, type OptionKinds } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { formatInstance, formatSolution, type Instance, type Solution } from "@ihtc/model";
import { solverBuild } from "../build.ts";
import type { SolverParams } from "../params/params.ts";
import { resolveParams } from "../params/params.ts";
import type { ReplayRecord } from "./replay-record.ts";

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

export interface SolveOptions extends SearchOptions {
  readonly params?: Readonly<Record<string, number | boolean | string>>;
  /** A solution to continue from, feasible or not. The result is never worse. */
  readonly start?: Solution;
  /** Repeats a run. The record brings the budget, threads, seed and parameters. */
  readonly replay?: ReplayRecord;
  readonly onWarning?: (message: string) => void;
}

export const searchOptionKinds: OptionKinds<SearchOptions> = {
  timeLimit: "a number",
  moves: "a number",
  threads: "a number",
  seed: "a number",
  startedAt: "a number",
  signal: "an AbortSignal",
  onProgress: "a function",
  onCheckpoint: "a function",
};

export const solveOptionKinds: OptionKinds<SolveOptions> = {
  ...searchOptionKinds,
  params: "an object",
  start: "a solution",
  replay: "an object",
  onWarning: "a function",
};

export interface Progress {
  readonly seconds: number;
  /** Of the budget, from 0 to 1. */
  readonly fraction: number;
  readonly moves: number;
  /** Of the best feasible solution; null before there is one. */
  readonly cost: number | null;
}

export interface SearchSettings extends Pick<ReplayRecord, "seed" | "threads" | "timeLimit" | "moves"> {
  readonly params: SolverParams;
}

type InputHashes = Pick<ReplayRecord, "instance" | "start">;

const COMPETITION = { timeLimit: 600, threads: 4 };
const MOST_THREADS = 256;

export function solveSettings(instance: Instance, options: SolveOptions): SearchSettings {
  const { replay } = options;
  if (replay) checkReplay(replay, hashInputs(instance, options), options);
  return searchSettings(replay ?? options, COMPETITION.timeLimit);
}

export function hashInputs(instance: Instance, { start }: SolveOptions): InputHashes {
  return {
    instance: sha256(formatInstance(instance)),
    start: start ? sha256(formatSolution(instance, start)) : null,
  };
}

export function searchSettings(
  source: ReplayRecord | SolveOptions,
  defaultTimeLimit: number,
): SearchSettings {
  const moves = source.moves ?? null;
  const timeLimit = source.timeLimit ?? (moves === null ? defaultTimeLimit : null);
  const seed = source.seed ?? 1;
  const threads = source.threads ?? Math.min(COMPETITION.threads, availableParallelism());

  if (moves !== null && timeLimit !== null)
    throw new InputError("give a time limit or a number of moves, not both");
  if (timeLimit !== null && !(timeLimit > 0 && Number.isFinite(timeLimit))) {
    throw new InputError(`the time limit must be a positive number of seconds, not ${timeLimit}`);
  }
  if (moves !== null) checkWhole("the number of moves", moves, 1, Number.MAX_SAFE_INTEGER);
  checkWhole("the number of threads", threads, 1, MOST_THREADS);
  checkWhole("the seed", seed, 0, Number.MAX_SAFE_INTEGER);
  return { seed, threads, timeLimit, moves, params: resolveParams(source.params ?? {}) };
}

function checkWhole(what: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return;
  throw new InputError(`${what} must be a whole number from ${min} to ${max}, not ${value}`);
}

function checkReplay(replay: ReplayRecord, given: InputHashes, options: SolveOptions): void {
  if (replay.instance !== given.instance)
    throw new InputError("the replay record is of a run on another instance");
  if (replay.start !== given.start) {
    const began =
      replay.start === null ? "from nothing; give no start" : "from a solution; give that same start";
    throw new InputError(`the recorded run began ${began}`);
  }
  for (const setting of ["timeLimit", "moves", "threads", "seed"] as const) {
    if (options[setting] == null || options[setting] === replay[setting]) continue;
    throw new InputError(
      `the recorded run had ${setting} ${replay[setting] ?? "unset"}, not ${options[setting]}`,
    );
  }
  const wanted: Readonly<Record<string, unknown>> = resolveParams(options.params ?? {});
  for (const name of Object.keys(options.params ?? {})) {
    if (wanted[name] === replay.params[name]) continue;
    throw new InputError(`the recorded run had ${name} ${replay.params[name]}, not ${wanted[name]}`);
  }
  if (replay.solverBuild !== solverBuild) {
    options.onWarning?.(
      `the record is from solver build ${replay.solverBuild} and this is ${solverBuild}, so the result may differ`,
    );
  }
}
