import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { resolveParams } from "../params/params.ts";
import { readReplayRecord } from "./read-replay-record.ts";
import { formatReplayRecord } from "./replay-record.ts";

it("opens a stored record of version 1 whole, and still knows its parameters", () => {
  const path = fileURLToPath(new URL("../testing/fixtures/replay-1.json", import.meta.url));
  const record = readReplayRecord(path);
  expect(JSON.parse(formatReplayRecord(record))).toEqual(JSON.parse(readFileSync(path, "utf8")));
  expect(resolveParams(record.params)).toMatchObject(record.params);
});
