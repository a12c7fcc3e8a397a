import { pause } from "../pause.ts";
import { socketRoute } from "../protocol/connection.ts";
import type { WorkerKey } from "../protocol/keys.ts";
import { withoutRepeats } from "../without-repeats.ts";
import { RefusedError, Worker, type WorkerOptions } from "./worker.ts";

interface JoinOptions extends WorkerOptions {
  readonly key?: WorkerKey;
  /** After a sweep, or a refusal, waits for the next sweep at the same endpoint. */
  readonly stay?: boolean;
}

/** Long enough for the coordinator of a finished sweep to close. */
const SECONDS_AFTER_SWEEP = 1;
const SECONDS_AFTER_REFUSAL = 10;

/** Does the runs of the coordinator at `endpoint` until its sweep is finished. */
export async function runWorker(endpoint: string, given: JoinOptions = {}): Promise<void> {
  const options = { ...given, onWarning: withoutRepeats(given.onWarning) };
  const { key, stay, signal, onNotice, onWarning } = options;
  const serveOneSweep = (): Promise<void> => {
    const worker = new Worker(socketRoute(endpoint, key), options);
    onNotice?.(`Looking for the coordinator at ${endpoint}`);
    return worker.run();
  };
  if (!stay) return serveOneSweep();

  while (!signal?.aborted) {
    try {
      await serveOneSweep();
      await pause(SECONDS_AFTER_SWEEP, signal);
    } catch (error) {
      if (!(error instanceof RefusedError)) throw error;
      onWarning(error.message);
      await pause(SECONDS_AFTER_REFUSAL, signal);
    }
  }
}
