import { setTimeout as sleep } from "node:timers/promises";

/** Waits, but no longer than until `stop`. */
export function pause(seconds: number, stop?: AbortSignal): Promise<void> {
  return sleep(seconds * 1000, undefined, { signal: stop }).catch(() => {});
}
