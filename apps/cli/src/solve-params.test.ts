import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatInstance, generateInstance } from "@ihtc/model";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../packages/disk/src/testing/files.ts";
import { givenParams } from "./solve-params.ts";
import { ihtc } from "./testing/run-cli.ts";

test("solve takes its parameters from a file, and --param overrides it", async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "i01.json"), formatInstance(generateInstance({ patients: 5, days: 7 })));
  writeFileSync(join(cwd, "best.yaml"), "# tuned\nward.startTemperature: 0.50\nward.share: 7\n");
  const flags = "--moves 2000 --threads 1 --params best.yaml --param ward.share=0.3 --record run.json --json";
  const { stdout, stderr } = await ihtc(["solve", "i01.json", ...flags.split(" ")], { cwd });
  expect(JSON.parse(readFileSync(join(cwd, "run.json"), "utf8")).params).toMatchObject({
    "ward.startTemperature": 0.5,
    "ward.share": 0.3,
  });
  expect(JSON.parse(stdout).publishedRecord).toBeNull();
  expect(stderr).toContain("i01.json has the name of the official i01, but not its content");
});

test.each([
  ["ward.shar: 0.3", /best.yaml: there is no parameter "ward.shar"; did you mean ward.share/],
  ["ward.share: 7", /best.yaml: parameter ward.share must be a number from/],
  ["ward.share: [0.1, 0.2]", /best.yaml: line 1: ward.share: expected one value/],
  ["ward: { share: 0.1 }", /full name on one line/],
])("%s is refused with the file's name", async (text, message) => {
  const params = join(scratchFolder(), "best.yaml");
  writeFileSync(params, text);
  await expect(givenParams({ params })).rejects.toThrow(message);
});
