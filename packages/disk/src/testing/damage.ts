import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect } from "vitest";
import { isRefusal, scratchFile } from "./files.ts";

const SPLINTERS = [
  ...'{}[]",:-&*!|>#\\<\n\t\0',
  "null",
  "1e999",
  "-0",
  "<<: ",
  "? ",
  "!!set ",
  "!!binary ",
  "/*",
  "\ufeff",
  "__proto__",
];

/** The bytes with a few stretches cut out, overwritten or cut off. */
export function damaged(original) {
  const patch = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...SPLINTERS).map((text) => Buffer.from(text)),
  );
  const blow = fc.tuple(
    fc.nat(original.length),
    fc.constantFrom(0, 0, 1, 1, 2, 4, 30, original.length),
    patch,
  );
  return fc
    .array(fc.noBias(blow), { minLength: 1, maxLength: 3 })
    .map((blows) =>
      blows.reduce(
        (bytes, [at, length, put]) =>
          Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + length)]),
        Buffer.from(original),
      ),
    );
}

/** A result or an InputError, and some of each. Set IHTC_FUZZ_RUNS for a longer search. */
export function survives(documents, read) {
  const outcomes = new Set();
  const property = fc.property(documents, (document) => {
    try {
      read(document);
      outcomes.add("accepted");
    } catch (error) {
      if (!isRefusal(error)) throw error;
      outcomes.add("refused");
    }
  });
  fc.assert(property, {
    seed: 1,
    numRuns: Number(process.env.IHTC_FUZZ_RUNS ?? 400),
  });
  expect(outcomes).toEqual(new Set(["accepted", "refused"]));
}

export function fromFile(name, read) {
  const path = scratchFile(name, "");
  return (bytes) => {
    writeFileSync(path, bytes);
    read(path);
  };
}
