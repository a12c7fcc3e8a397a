import type { ConfigRow } from "@ihtc/store";
import type { RunConditions } from "./experiment.ts";

/** While it starts, a process waits for files, has only one thread, and compiles in the background. */
const START_SECONDS = 0.3;
/** With a shorter time limit, our solver starts only one thread. */
const SECONDS_FOR_ALL_THREADS = 3;
/** A command that uses less of a core is waiting for something else, such as a container or a server. */
const IDLE_SHARE = 0.1;

/** Compares the processor time of a run with what its config declared. */
export function processorUse(
  { command, time_limit, threads: declared }: Pick<ConfigRow, "command" | "time_limit" | "threads">,
  seconds: number | null,
  cpuSeconds: number | null,
): Pick<RunConditions, "processorShare" | "threadExcess"> {
  if (!seconds || cpuSeconds === null) return { processorShare: null, threadExcess: null };
  const threads = declared ?? 1;
  // Our solver keeps all its threads busy. A command need not use more than one.
  const busyThreads = command || (time_limit ?? seconds) < SECONDS_FOR_ALL_THREADS ? 1 : threads;
  const expected = seconds + (busyThreads - 1) * Math.max(0, seconds - START_SECONDS);
  const share = Math.min(1, cpuSeconds / expected);
  const isMeaningful = seconds > START_SECONDS && share > (command ? IDLE_SHARE : 0);
  return {
    processorShare: isMeaningful ? share : null,
    threadExcess: Math.max(1, (cpuSeconds - START_SECONDS) / (seconds * threads)),
  };
}
