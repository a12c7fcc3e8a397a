import { randomUUID } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "./framing.ts";
import { coordinatorMessage, workerMessage } from "./messages.ts";
import { toZ85 } from "./z85.ts";

const overTheWire = (envelope) => encode(envelope).map((frame) => Buffer.from(frame));
const failure = { type: "failure", lease: randomUUID(), ending: "crashed", error: "Ünïcode 病棟" };

test("a message and its files survive the wire", () => {
  const envelope = { message: failure, files: [Buffer.from([0, 255])] };
  expect(decode(overTheWire(envelope), workerMessage)).toEqual(envelope);
});

test("a field of the wrong type makes a message unreadable", () => {
  const notText = fc.jsonValue().filter((value) => typeof value !== "string");
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(failure)), notText, (field, value) => {
      expect(decode(overTheWire({ message: { ...failure, [field]: value } }), workerMessage)).toHaveProperty(
        "problem",
      );
    }),
    { seed: 1 },
  );
});

test("of another version, only a refusal is understood", () => {
  const fromVersion1 = (message) =>
    decode([Buffer.from("IHTC/1"), overTheWire({ message })[1]], coordinatorMessage);
  expect(fromVersion1({ type: "finished" })).toMatchObject({ protocol: "IHTC/1" });
  expect(fromVersion1({ type: "refused", reason: "old" })).toMatchObject({ message: { reason: "old" } });
});

test("Z85 gives the test vector of its specification", () => {
  expect(toZ85(Buffer.from("864fd26fb559f75b", "hex"))).toBe("HelloWorld");
});
