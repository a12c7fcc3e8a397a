import { execFile } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { formatInstance, generateInstance } from "@ihtc/model";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { officialData, officialPath } from "../../../../test/official-data.ts";
import { hasCbc } from "../../../../test/prerequisites.ts";
import { ihtc } from "../testing/run-cli.ts";

const toy = officialPath("ihtc2024/instances/toy.json");

it.skipIf(!officialData || !hasCbc).each(["toy.lp", "toy.mps"])("CBC solves %s to 219", async (file) => {
  const cwd = scratchFolder();
  expect(await ihtc(["model", toy, "-o", file], { cwd })).toMatchObject({ status: 0 });
  await promisify(execFile)("cbc", [file, "solve", "solution", "toy.sol"], { cwd });
  expect(readFileSync(join(cwd, "toy.sol"), "utf8")).toMatch(/^Optimal - objective value 219\.0/);
  const read = await ihtc(["model", toy, "--read", "toy.sol", "-o", "sol_toy.json"], { cwd });
  expect(read).toMatchObject({ status: 0, stdout: "Feasible, cost 219\n" });
  if (file !== "toy.lp") return;
  const { stdout } = await ihtc(["bound", toy, "sol_toy.json", "--json"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ bound: 219, cost: 219, gap: 0, optimal: true });
});

it.each([
  [["-o", "out.lp"], "ward.json: the exact model is too large"],
  [["-o", "out.json"], "Name a file that ends in .lp or .mps"],
  [["--read", "ward.json", "-o", "out.json"], "there is no value for a variable"],
  [["--read", "ward.sol", "-o", "ward.json"], "would overwrite the instance"],
])("refuses %j, and writes nothing", async (flags, message) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "ward.json"), formatInstance(generateInstance({ patients: 500, days: 28 })));
  const outcome = await ihtc(["model", "ward.json", ...flags], { cwd });
  expect(outcome).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(["out.lp", "out.json"].filter((name) => existsSync(join(cwd, name)))).toEqual([]);
});
