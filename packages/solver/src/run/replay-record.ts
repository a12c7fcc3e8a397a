import { InputError } from "@ihtc/files";
import { readDocument } from "@ihtc/files/documents";
import { z } from "zod";
import type { Readings } from "../threads/clock-log.ts";

const VERSION = 1;

/** All that it takes to repeat a run on any machine, given the instance and any start solution. */
export interface ReplayRecord {
  readonly format: "ihtc-replay";
  readonly version: typeof VERSION;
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

const header = z.object({
  format: z.literal("ihtc-replay", {
    error: 'must be "ihtc-replay": this is not a file written by --record',
  }),
  version: z.int().positive(),
});

const record = header
  .extend({
    version: z.literal(VERSION),
    solverBuild: z.string(),
    instance: z.string(),
    start: z.string().nullable(),
    solution: z.string(),
    seed: z.int(),
    threads: z.int().positive(),
    timeLimit: z.number().positive().nullable(),
    moves: z.int().positive().nullable(),
    params: z.record(z.string(), z.union([z.number(), z.boolean()])),
    readings: z.array(z.array(z.int().nonnegative())),
  })
  .refine(({ readings, threads }) => readings.length === threads, {
    path: ["readings"],
    error: "must hold one list per thread",
  });

export function isReplayRecord(value: unknown): boolean {
  return record.safeParse(value).success;
}

export function newReplayRecord(run: Omit<ReplayRecord, "format" | "version">): ReplayRecord {
  return { format: "ihtc-replay", version: VERSION, ...run };
}

export function formatReplayRecord(replay: ReplayRecord): string {
  const lines = Object.entries(replay).map(
    ([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)}`,
  );
  return `{\n${lines.join(",\n")}\n}\n`;
}

export function readReplayRecord(path: string): ReplayRecord {
  const { version } = readDocument(path, header);
  if (version > VERSION) {
    throw new InputError(
      `${path}: the record has version ${version}, and this ihtc reads up to ${VERSION}; upgrade ihtc`,
    );
  }
  return readDocument(path, record);
}
