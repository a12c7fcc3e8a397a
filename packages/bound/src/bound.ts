import { fork } from "node:child_process";
import { InputError } from "@ihtc/basics";
import type { Instance, Solution } from "@ihtc/model";
import { findObstacles, validate } from "@ihtc/validator";
import type { ProofTask } from "./proof.ts";
import type { ProofEnd } from "./stages/integer-rounds.ts";

export interface BoundOptions {
  /** A schedule to start from, and to prove optimal. One that is infeasible is ignored. */
  readonly solution?: Solution;
  /** Seconds of wall time; 60 by default. */
  readonly timeLimit?: number;
  /** The `performance.now()` from which the time limit counts: the call by default, 0 for the process. */
  readonly startedAt?: number;
  /** Ends the work early, with what is proven so far. */
  readonly signal?: AbortSignal;
  readonly onWarning?: (message: string) => void;
}

export interface BoundResult {
  /** No feasible schedule costs less. */
  readonly bound: number;
  /** It is proven that no feasible schedule exists. */
  readonly infeasible: boolean;
  /** More time would not raise the bound. */
  readonly solved: boolean;
  /** It is proven that no schedule costs less than the given one. */
  readonly optimal: boolean;
  readonly seconds: number;
}

/** What the process has proven, and at last how it ended. */
export interface BoundUpdate {
  bound?: number;
  end?: ProofEnd;
  /** Such as running out of memory. What was proven until then still holds. */
  error?: string;
}

const PROCESS_ENTRY = new URL("../dist/bound-process.js", import.meta.url);
const WRAP_UP_MILLISECONDS = 250;
const LONGEST_TIMER = 2 ** 31 - 1;

/** A proven lower bound on the cost, from relaxations and, for a small ward, the exact model. */
export async function lowerBound(instance: Instance, options: BoundOptions = {}): Promise<BoundResult> {
  const { onWarning } = options;
  const timeLimit = options.timeLimit ?? 60;
  const startedAt = options.startedAt ?? performance.now();
  if (!(timeLimit > 0))
    throw new InputError(`the time limit must be a positive number of seconds, not ${timeLimit}`);
  const known = feasibleSchedule(instance, options.solution);
  const [obstacle] = findObstacles(instance);
  if (obstacle !== undefined) onWarning?.(`no feasible schedule exists: ${obstacle}`);

  const deadline = startedAt + 1000 * timeLimit - WRAP_UP_MILLISECONDS;
  const {
    bound = 0,
    end,
    error,
  }: BoundUpdate = obstacle === undefined
    ? await prove({ instance, known }, deadline, options.signal)
    : { end: "infeasible" };
  if (error !== undefined) onWarning?.(`the bound stopped early: ${error}`);
  if (known && (bound > known.cost || end === "infeasible"))
    throw new Error(`the proof went wrong: it rules out a feasible schedule that costs ${known.cost}`);
  const optimal = bound === known?.cost;
  const seconds = (performance.now() - startedAt) / 1000;
  return { bound, infeasible: end === "infeasible", solved: optimal || end === "solved", optimal, seconds };
}

/** With one nurse for each room-shift, as the exact model has it. Further listings only add workload. */
function feasibleSchedule(instance: Instance, given: Solution | undefined): ProofTask["known"] {
  if (!given) return undefined;
  const { feasible, cost } = validate(instance, given);
  const lastListings = new Map(given.assignments.map((one) => [`${one.room} ${one.day} ${one.shift}`, one]));
  return feasible ? { solution: { ...given, assignments: [...lastListings.values()] }, cost } : undefined;
}

function prove(task: ProofTask, deadline: number, signal: AbortSignal | undefined): Promise<BoundUpdate> {
  const found: BoundUpdate = {};
  const isOver = (): boolean =>
    found.end !== undefined || (found.bound ?? 0) >= (task.known?.cost ?? Infinity);
  if (signal?.aborted || isOver()) return Promise.resolve(found);
  const child = fork(PROCESS_ENTRY, { execArgv: [], stdio: ["ignore", "ignore", "ignore", "ipc"] });
  return new Promise((resolve) => {
    function stop(error?: string): void {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
      child.kill("SIGKILL");
      child.unref();
      resolve({ error, ...found });
    }
    const onAbort = (): void => stop();
    const timer = setTimeout(onAbort, Math.min(LONGEST_TIMER, Math.max(0, deadline - performance.now())));
    signal?.addEventListener("abort", onAbort);
    child.on("message", (update: BoundUpdate) => {
      Object.assign(found, update);
      if (isOver()) stop();
    });
    child.on("error", ({ message }) => stop(message));
    child.on("close", (status, killedBy) => stop(`its process ended with ${killedBy ?? `status ${status}`}`));
    child.send(task);
  });
}
