import { readFileSync } from "node:fs";
import { join } from "node:path";
import { formatInstance, generateInstance } from "@ihtc/model";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { ihtc } from "../testing/run-cli.ts";

const ARGS = ["generate", "--patients", "20", "--days", "7", "--seed", "3"];

test("writes the seed's instance to a file, or else to standard output", async () => {
  const expected = formatInstance(generateInstance({ patients: 20, days: 7, seed: 3 }));
  const path = join(scratchFolder(), "new", "ward.json");
  expect(await ihtc([...ARGS, "-o", path])).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(path, "utf8")).toBe(expected);
  expect(await ihtc(ARGS)).toEqual({ status: 0, stdout: expected, stderr: "" });
});

test("refuses a size past the limit", async () => {
  expect(await ihtc([...ARGS, "--patients", "1e9"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("to 10,000"),
  });
});
