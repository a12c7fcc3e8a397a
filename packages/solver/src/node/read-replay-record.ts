import { InputError } from "@ihtc/basics";
import { readDocument } from "@ihtc/disk/documents";
import { z } from "zod";
import { REPLAY_VERSION, type ReplayRecord } from "./replay-record.ts";

const header = z.object({
  format: z.literal("ihtc-replay", {
    error: 'must be "ihtc-replay": this is not a file written by --record',
  }),
  version: z.int().positive(),
});

const params = z.record(z.string(), z.union([z.number(), z.boolean()]));

const stage = z.object({
  name: z.string(),
  moves: z.number(),
  threads: z.number(),
  plansPerThread: z.number(),
  meetings: z.number(),
  temperature: z.array(z.number()),
  violationRate: z.array(z.number()),
  mix: z.record(z.string(), z.number()),
});

const record = header
  .extend({
    version: z.literal(REPLAY_VERSION),
    solverBuild: z.string(),
    searchVersion: z.int().positive().optional(),
    instance: z.string(),
    start: z.string().nullable(),
    solution: z.string(),
    seed: z.int(),
    threads: z.int().positive(),
    timeLimit: z.number().positive().nullable(),
    moves: z.int().positive().nullable(),
    params,
    scaledParams: params.optional(),
    stages: z.array(stage).optional(),
    readings: z.array(z.array(z.int().nonnegative())),
  })
  .refine(({ readings, threads }) => readings.length === threads, {
    path: ["readings"],
    error: "must hold one list per thread",
  });

/** For a record that a program passes in. */
export function checkReplayRecord(value: unknown): void {
  if (record.safeParse(value).success) return;
  throw new InputError(
    "solve: replay must be the record of an earlier result, or the JSON that --record wrote",
  );
}

export function readReplayRecord(path: string): ReplayRecord {
  const { version } = readDocument(path, header);
  if (version > REPLAY_VERSION) {
    throw new InputError(
      `${path}: the record has version ${version}, and this ihtc reads up to ${REPLAY_VERSION}; upgrade ihtc`,
    );
  }
  return readDocument(path, record);
}
