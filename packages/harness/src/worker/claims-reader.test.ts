import { once } from "node:events";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { MAX_METRICS, MAX_TRACE_POINTS } from "../protocol/limits.ts";
import { ClaimsReader } from "./claims-reader.ts";

/** Each list of chunks is a stream. The clock moves on a second whenever it is read. */
async function read(...chunkLists) {
  let clock = 0;
  const reader = new ClaimsReader(() => ++clock);
  const streams = chunkLists.map((chunks) => Readable.from(chunks.map((chunk) => Buffer.from(chunk))));
  for (const stream of streams) reader.follow(stream);
  await Promise.all(streams.map((stream) => once(stream, "end")));
  return reader.finish();
}

const lines = (count, numbers) => Array.from({ length: count }, (_, n) => `ihtc: {${numbers(n)}}\n`).join("");

test("each cost is a point, and of any other key the last value is kept", async () => {
  const output = 'ihtc: {"cost": 9, "n": 1}\r\n50%\rihtc:{"cost": 7}\nsay ihtc: {"n": 5}\nihtc: {"n": 2.5e3}';
  expect(await read([output])).toEqual({
    claims: {
      trace: [
        [1, 9],
        [2, 7],
      ],
      metrics: { n: 2500 },
    },
    remark: "",
  });
});

test("a line may arrive a byte at a time, between the bytes of the other stream", async () => {
  const bytes = (text) => [...Buffer.from(text)].map((byte) => [byte]);
  const { claims } = await read(bytes('ihtc: {"größe": 1}\n'), bytes('ihtc: {"b": 2}\n'));
  expect(claims.metrics).toEqual({ größe: 1, b: 2 });
});

test.each([
  "done",
  "[1]",
  "null",
  '{"cost": NaN}',
  '{"cost": 1e999}',
  '{"cost": "9"}',
  '{"a": 1, "b": {}}',
  '{"": 1}',
  `{"${"x".repeat(101)}": 1}`,
])("a line with %s is ignored, with a remark", async (rest) => {
  expect(await read([`ihtc: ${rest}\n`])).toEqual({ remark: expect.stringMatching(/ignored 1 of/) });
});

test("names beyond the limit are ignored, and the others go on", async () => {
  const { claims, remark } = await read([lines(MAX_METRICS + 2, (n) => `"m${n}": 0`), 'ihtc: {"m0": 1}']);
  expect(Object.keys(claims.metrics)).toHaveLength(MAX_METRICS);
  expect(claims.metrics.m0).toBe(1);
  expect(remark).toMatch(/ignored 2 of/);
});

test.each([10_001, 19_998, 20_000, 54_321])(
  "a trace of %i points is thinned, and keeps its ends",
  async (count) => {
    const { trace } = (await read([lines(count, (n) => `"cost": ${n}`)])).claims;
    expect(trace.length).toBeGreaterThan(MAX_TRACE_POINTS / 2);
    expect(trace.length).toBeLessThanOrEqual(MAX_TRACE_POINTS);
    expect([trace[0][1], trace.at(-1)[1]]).toEqual([0, count - 1]);
    expect(new Set(trace.slice(1, -1).map(([, cost], index) => cost - trace[index][1])).size).toBe(1);
  },
);
