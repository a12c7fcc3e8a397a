// A worker that the coordinator starts on its own machine.
import { runPipedWorker } from "./worker/piped-worker.ts";

await runPipedWorker();
