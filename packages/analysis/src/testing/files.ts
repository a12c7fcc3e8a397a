import { writeFileSync } from "node:fs";
import { InputError } from "@ihtc/basics";
import fc from "fast-check";
import { scratchFile } from "../../../disk/src/testing/files.ts";

export const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

/** Feeds `read` the samples with pieces cut out and put in. It may refuse them, but only with an InputError. */
export function survivesDamage(samples, name, read) {
  const path = scratchFile(name, "");
  const piece = fc.oneof(
    fc
      .constantFrom(...",;\t\n\"'-:[]{}&*", "", "1e999", "instance", "cost", "__proto__", "null")
      .map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 4 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(400), fc.nat(12), piece), { minLength: 1, maxLength: 5 });
  const outcomes = { read: 0, refused: 0 };
  const damage = (bytes, [position, cut, inserted]) => {
    const at = position % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + cut)]);
  };
  fc.assert(
    fc.property(fc.constantFrom(...samples), edits, (sample, chosen) => {
      writeFileSync(path, chosen.reduce(damage, Buffer.from(sample)));
      try {
        read(path);
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        outcomes.refused++;
      }
    }),
    { seed: 2024, numRuns: 600 },
  );
  return outcomes;
}
