import type { Warn } from "@ihtc/basics";
import { LRUCache } from "lru-cache";

const QUIET_MS = 10 * 60 * 1000;

/** A trouble that lasts is met at every heartbeat, but is worth telling only now and then. */
export function withoutRepeats(warn: Warn | undefined): Warn {
  const told = new LRUCache<string, true>({ max: 1000, ttl: QUIET_MS });
  return (message) => {
    if (told.has(message)) return;
    told.set(message, true);
    warn?.(message);
  };
}
