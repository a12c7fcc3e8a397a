import { setImmediate } from "node:timers/promises";

const LONGEST_TURN_MS = 10;
let turnEnds = 0;

/** Lets sockets and timers have their turn, if they have waited long. Long loops call it at every step. */
export async function yieldNowAndThen(): Promise<void> {
  if (performance.now() < turnEnds) return;
  await setImmediate();
  turnEnds = performance.now() + LONGEST_TURN_MS;
}
