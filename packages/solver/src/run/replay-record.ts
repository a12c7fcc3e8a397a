import { paramDefinitions } from "../params/definitions.ts";
import type { Readings } from "../threads/clock-log.ts";

export const REPLAY_VERSION = 1;

/** All that it takes to repeat a run on any machine, given the instance and any start solution. */
export interface ReplayRecord {
  readonly format: "ihtc-replay";
  readonly version: typeof REPLAY_VERSION;
  readonly solverBuild: string;
  /** SHA-256 of the instance, the start and the result, each as ihtc would write it. */
  readonly instance: string;
  readonly start: string | null;
  readonly solution: string;
  readonly seed: number;
  readonly threads: number;
  readonly timeLimit: number | null;
  readonly moves: number | null;
  readonly params: Readonly<Record<string, number | boolean>>;
  readonly readings: Readings;
}

export function newReplayRecord(run: Omit<ReplayRecord, "format" | "version">): ReplayRecord {
  return { format: "ihtc-replay", version: REPLAY_VERSION, ...run };
}

/**
 * Null for a record that lacks one of today's parameters. Its search had other stages, whose readings would
 * cut today's short at random, so the run goes by its budget instead.
 */
export function usableReadings({ params, readings }: ReplayRecord): Readings | null {
  return Object.keys(paramDefinitions).every((name) => name in params) ? readings : null;
}

export function formatReplayRecord(replay: ReplayRecord): string {
  const lines = Object.entries(replay).map(
    ([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`,
  );
  return `{\n${lines.join(",\n")}\n}\n`;
}
