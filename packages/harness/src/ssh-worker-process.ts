// A worker that the coordinator has sent to another machine. It runs from CACHE/worker-HASH/dist/ there.
import { fileURLToPath } from "node:url";
import { useCachedCopy } from "./ssh/cache.ts";
import { runPipedWorker } from "./worker/piped-worker.ts";

process.on("exit", useCachedCopy(fileURLToPath(new URL("..", import.meta.url)), process.execPath));
await runPipedWorker();
