import type { Warn } from "@ihtc/basics";
import { LRUCache } from "lru-cache";

const QUIET_MS = 10 * 60 * 1000;

/** A lasting problem comes up at every heartbeat, but is worth a warning only now and then. */
export function withoutRepeats(warn: Warn | undefined): Warn {
  const shown = new LRUCache<string, true>({ max: 1000, ttl: QUIET_MS });
  return (message) => {
    if (shown.has(message)) return;
    shown.set(message, true);
    warn?.(message);
  };
}
