// A worker that the coordinator starts on its own machine. It ends when the coordinator does.
import { InputError } from "@ihtc/basics";
import type { LocalWorkerOrder } from "./coordinator/local-workers.ts";
import { Worker } from "./worker/worker.ts";

const { endpoint, id, slots, allowCommands }: LocalWorkerOrder = JSON.parse(process.argv[2]);
const stop = new AbortController();
for (const event of ["disconnect", "SIGTERM", "SIGINT"]) process.on(event, () => stop.abort());
if (!process.connected) stop.abort();

try {
  await new Worker(endpoint, { slots, allowCommands, signal: stop.signal }, id).run();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  // The coordinator reads this, and reports it as its own error.
  process.stderr.write(error.message);
  process.exitCode = 2;
}
process.channel?.unref();
