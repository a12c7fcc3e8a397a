import type { ConfigRow } from "@ihtc/store";
import type { RunConditions } from "./experiment.ts";

/** While it starts, a process waits for files, has only one thread, and compiles in the background. */
const START_SECONDS = 0.3;
/** A command that uses less of a core is waiting for something else, such as a container or a server. */
const IDLE_SHARE = 0.1;

/** Compares the processor time of a run with what its config declared. */
export function processorUse(
  { command, threads: declared }: Pick<ConfigRow, "command" | "threads">,
  seconds: number | null,
  cpuSeconds: number | null,
): Pick<RunConditions, "processorShare" | "threadExcess"> {
  if (!seconds || cpuSeconds === null) return { processorShare: null, threadExcess: null };
  const threads = declared ?? 1;
  // Our solver keeps all its threads busy. A command need not use more than one.
  const expected = seconds + (command ? 0 : (threads - 1) * Math.max(0, seconds - START_SECONDS));
  const share = Math.min(1, cpuSeconds / expected);
  const isTelling = seconds > START_SECONDS && share > (command ? IDLE_SHARE : 0);
  return {
    processorShare: isTelling ? share : null,
    threadExcess: Math.max(1, (cpuSeconds - START_SECONDS) / (seconds * threads)),
  };
}
