import { solverBuild } from "../build.ts";
import type { StageReport } from "../strategy/run-stages.ts";
import type { Readings } from "../threads/clock-log.ts";

export const REPLAY_VERSION = 1;
/** Raise it with any change to the stages or their meetings, after which earlier readings fall in other places. */
const SEARCH_VERSION = 2;

/** All that it takes to repeat a run on any machine, given the instance and any start solution. */
export interface ReplayRecord {
  readonly format: "ihtc-replay";
  readonly version: typeof REPLAY_VERSION;
  readonly solverBuild: string;
  /** Absent for the first search. */
  readonly searchVersion?: number;
  /** SHA-256 of the instance, the start and the result, each as ihtc would write it. */
  readonly instance: string;
  readonly start: string | null;
  readonly solution: string;
  readonly seed: number;
  readonly threads: number;
  readonly timeLimit: number | null;
  readonly moves: number | null;
  readonly params: Readonly<Record<string, number | boolean>>;
  /** What the run made of the parameters. A replay does not need these two, and older records lack them. */
  readonly scaledParams?: Readonly<Record<string, number | boolean>>;
  readonly stages?: readonly StageReport[];
  readonly readings: Readings;
}

export function newReplayRecord(
  run: Omit<ReplayRecord, "format" | "version" | "searchVersion" | "solverBuild">,
): ReplayRecord {
  return {
    format: "ihtc-replay",
    version: REPLAY_VERSION,
    searchVersion: SEARCH_VERSION,
    solverBuild,
    ...run,
  };
}

/** Another search's readings would cut the stages short at random, so its record is run on its budget instead. */
export function usableReadings({ searchVersion, readings }: ReplayRecord): Readings | undefined {
  return searchVersion === SEARCH_VERSION ? readings : undefined;
}

export function formatReplayRecord(replay: ReplayRecord): string {
  const lines = Object.entries(replay).map(
    ([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`,
  );
  return `{\n${lines.join(",\n")}\n}\n`;
}
