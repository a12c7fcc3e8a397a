import type { Job } from "../protocol/messages.ts";
import type { Lease } from "./leases.ts";

export function jobOf({ attempt, run }: Lease): Job {
  const { threads, timeLimit, moves, deadline, givenParams: params, command } = run.config;
  const { seed, instance } = run;
  return {
    lease: attempt.lease,
    instance: instance.sha256,
    seed,
    threads,
    timeLimit,
    moves,
    deadline,
    params,
    command,
  };
}
