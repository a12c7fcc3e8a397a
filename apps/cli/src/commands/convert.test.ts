import { readFileSync } from "node:fs";
import { join } from "node:path";
import { formatInstance, formatSolution, generateWithSolution } from "@ihtc/model";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { ihtc } from "../testing/run-cli.ts";

const { instance, solution } = generateWithSolution({ patients: 8, days: 7 });

function inFolder(files = {}) {
  const cwd = scratchFolder({
    "ward.json": formatInstance(instance),
    "plan.json": formatSolution(instance, solution),
    ...files,
  });
  return {
    run: (line) => ihtc(line.split(" "), { cwd }),
    text: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}

test("a ward and its schedule go to workbooks and back, and score the same there", async () => {
  const { run, text } = inFolder();
  await run("convert ward.json -o ward.xlsx");
  await run("convert ward.xlsx plan.json -o plan.xlsx");
  expect(await run("convert ward.xlsx -o ward2.json")).toEqual({
    status: 0,
    stdout: "",
    stderr: "Wrote ward2.json\n",
  });
  await run("convert ward.xlsx plan.xlsx -o plan2.json");
  expect([text("ward2.json"), text("plan2.json")]).toEqual([text("ward.json"), text("plan.json")]);
  expect(await run("validate ward.xlsx plan.xlsx")).toEqual(await run("validate ward.json plan.json"));
});

test("the template is not overwritten by its schedule", async () => {
  const { run } = inFolder();
  await run("generate --patients 8 --days 7 -o ward.xlsx");
  expect(await run("view ward.xlsx plan.json -o ward.xlsx")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("would overwrite the instance"),
  });
  expect(await run("validate ward.xlsx plan.json")).toMatchObject({ status: 0 });
});

test("keys that a workbook has no place for are named", async () => {
  const { run } = inFolder({
    "named.json": formatInstance(instance).replace('"days"', '"hospital": "North", $&'),
  });
  expect((await run("convert named.json -o ward.xlsx")).stderr).toContain("ihtc ignores hospital");
});
