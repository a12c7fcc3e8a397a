import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_LOG_BYTES } from "../protocol/limits.ts";
import { Log } from "./log.ts";

const text = Array.from({ length: 200_000 }, (_, line) => `${line}\n`).join("");

test("however output is cut into chunks, it is kept whole or by its two ends", () => {
  const length = fc.oneof(fc.constantFrom(0, MAX_LOG_BYTES, MAX_LOG_BYTES + 1), fc.nat(text.length));
  fc.assert(
    fc.property(length, fc.integer({ min: 500, max: 400_000 }), (length, chunkLength) => {
      const printed = text.slice(0, length);
      const log = new Log();
      for (let at = 0; at < length; at += chunkLength)
        log.add(Buffer.from(printed.slice(at, at + chunkLength)));
      const [half, leftOut] = [MAX_LOG_BYTES / 2, length - MAX_LOG_BYTES];
      const ends = `${printed.slice(0, half)}\n[ihtc left out ${leftOut} bytes here]\n${printed.slice(-half)}`;
      expect(String(log.bytes()) === (leftOut > 0 ? ends : printed)).toBe(true);
    }),
    { seed: 1, numRuns: 50 },
  );
});
