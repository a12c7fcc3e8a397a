import { optionRanges } from "@ihtc/basics";
import { z } from "zod";
import { MAX_SECONDS, MAX_THREADS } from "../plan/spec.ts";
import { MAX_ERROR_LENGTH, MAX_LOG_BYTES, MAX_TRACE_POINTS, METRIC_NAME } from "./limits.ts";

// docs/protocol.md describes these messages and what each side does with them.

const [, MAX_SLOTS] = optionRanges.slots;

const lease = z.uuid();
const sha256 = z.string().regex(/^[0-9a-f]{64}$/);
const count = z.int().nonnegative();
const seconds = z.number().nonnegative();
/** On a fixed task, as worker/machine-speed.ts measures it. */
const speed = z.number().positive();
const label = z
  .string()
  .max(200)
  .regex(/^\P{Cc}*$/u);
const params = z.record(z.string(), z.union([z.number(), z.boolean(), z.string()]));
const trace = z.array(z.tuple([seconds, z.number()])).max(MAX_TRACE_POINTS);

const profile = z.object({
  name: label,
  host: label,
  cpu: label,
  node: label,
  solverBuild: label,
  slots: z.int().min(1).max(MAX_SLOTS),
  allowsCommands: z.boolean(),
  speed: speed.optional(),
});

/** Its bytes are its pieces, in order. Its path cannot lead out of the folder that it is written to. */
const shippedFile = z.object({
  path: z.string().refine((path) => path.split("/").every((part) => !/^\.{0,2}$|\0/.test(part))),
  executable: z.boolean(),
  pieces: z.array(sha256),
});

const job = z.object({
  lease,
  instance: sha256,
  seed: count,
  threads: z.int().min(1).max(MAX_THREADS),
  timeLimit: seconds.nullable(),
  moves: count.nullable(),
  deadline: seconds.max(1.5 * MAX_SECONDS),
  params,
  command: z.array(z.string()).min(1).readonly().nullable(),
  files: z.array(shippedFile).readonly(),
  program: z.record(z.string(), sha256).readonly().nullable(),
  sameSolver: z.boolean(),
  memoryMb: z.number().positive().nullish(),
  env: z.record(z.string(), z.string()).readonly().nullish(),
  setsThreadVariables: z.boolean().optional(),
});

/** What our own solver tells about its search. The coordinator checks `cost` against the solution. */
export const searchSchema = z.object({
  cost: z.number(),
  moves: count,
  secondsToFeasible: seconds.nullable(),
  trace,
  moveCounts: z.array(z.tuple([label, count, count])).max(1000),
  params,
});

/** What a command tells in its `ihtc:` lines. */
const claims = z.object({ trace, metrics: z.record(z.string().regex(METRIC_NAME), z.number()) });

const usage = z.object({ cpuSeconds: seconds.optional(), peakMemoryMb: z.number().nonnegative().optional() });

/** What is known of a solver that was started, however it ended. The log is gzip, in base64. */
const evidence = {
  build: label.optional(),
  usage: usage.optional(),
  machineSpeed: speed.optional(),
  log: z
    .string()
    .max(2 * MAX_LOG_BYTES)
    .optional(),
};

export const workerMessage = z.discriminatedUnion("type", [
  z.object({ type: z.literal("heartbeat"), beat: count, profile, leases: z.array(lease).max(2 * MAX_SLOTS) }),
  z.object({ type: z.literal("fetch"), sha256 }),
  z.object({
    type: z.literal("result"),
    lease,
    seconds,
    exitStatus: z.literal([0, 1]),
    errorOutput: z.string().max(MAX_ERROR_LENGTH),
    cutShort: z.boolean().optional(),
    search: searchSchema.nullable(),
    claims: claims.optional(),
    ...evidence,
  }),
  z.object({
    type: z.literal("failure"),
    lease,
    ending: z.enum(["timeout", "memory", "crashed", "invalid", "lost", "unfit"]),
    error: z.string().max(2 * MAX_ERROR_LENGTH),
    ...evidence,
  }),
  z.object({ type: z.literal("goodbye") }),
]);

export const coordinatorMessage = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("heartbeat"),
    beat: count,
    sweep: z.string().max(255),
    leaseSeconds: z.number().min(1),
  }),
  z.object({ type: z.literal("refused"), reason: z.string().max(1000) }),
  z.object({ type: z.literal("run"), job }),
  z.object({ type: z.literal("file"), sha256 }),
  z.object({ type: z.literal("release"), lease }),
  z.object({ type: z.literal("finished") }),
]);

export type Profile = z.infer<typeof profile>;
export type Job = z.infer<typeof job>;
export type Search = z.infer<typeof searchSchema>;
export type Usage = z.infer<typeof usage>;
export type Claims = z.infer<typeof claims>;
export type WorkerMessage = z.infer<typeof workerMessage>;
export type CoordinatorMessage = z.infer<typeof coordinatorMessage>;
export type ResultMessage = Extract<WorkerMessage, { type: "result" }>;
export type FailureMessage = Extract<WorkerMessage, { type: "failure" }>;

/** Several heartbeats fit in one lease, so that a few may go missing. */
export function heartbeatSeconds(leaseSeconds: number): number {
  return Math.min(2, leaseSeconds / 5);
}
