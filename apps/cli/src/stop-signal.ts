import { constants } from "node:os";

/**
 * Aborts at the first Ctrl-C, SIGTERM or hang-up, so that a long command can stop in good order. It sets
 * the exit status that the signal would have given. A second one ends the process at once.
 */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  const onSignal = (signal: NodeJS.Signals): void => {
    process.exitCode = 128 + constants.signals[signal];
    if (stop.signal.aborted) process.exit();
    stop.abort();
  };
  process.on("SIGINT", onSignal).on("SIGTERM", onSignal);
  // Node undoes the work of nohup, so a command that has no terminal to lose ignores the hang-up itself.
  process.on("SIGHUP", process.stderr.isTTY ? onSignal : () => {});
  return stop.signal;
}
