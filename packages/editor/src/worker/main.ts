// Runs in a worker of the page, bundled with the solver.

import type { Solution } from "@ihtc/model";
import { replanInThisThread, solveInThisThread } from "@ihtc/solver/engine";
import type { FromWorker, SearchOrder, SearchOutcome, ToWorker } from "./messages.ts";

const stop = new AbortController();
const reply = (message: FromWorker): void => postMessage(message);

async function search({ instance, old, budget, replanning }: SearchOrder): Promise<SearchOutcome> {
  const options = {
    ...budget,
    signal: stop.signal,
    onProgress: ({ fraction }: { fraction: number }) => reply({ kind: "progress", fraction }),
    onCheckpoint: (solution: Solution) => reply({ kind: "best", solution }),
  };
  if (old) return replanInThisThread(instance, old, { ...options, ...replanning });
  const conflicts: string[] = [];
  const result = await solveInThisThread(instance, { ...options, onWarning: (text) => conflicts.push(text) });
  return { ...result, conflicts };
}

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if (data === "stop") return stop.abort();
  search(data).then(
    (outcome) => reply({ kind: "done", outcome }),
    (error: Error) => reply({ kind: "failed", message: error.message }),
  );
});
