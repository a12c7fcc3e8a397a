import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { ihtc } from "../apps/cli/src/testing/run-cli.ts";
import { contentHash, readInstance, readSolution } from "../packages/model/dist/files.js";
import { findRecord } from "../packages/model/dist/index.js";
import { validate } from "../packages/validator/dist/index.js";
import { officialData, officialPath } from "./official-data.ts";

const folder = join(import.meta.dirname, "../results/records");
const files = readdirSync(folder).filter((file) => file.endsWith(".json"));

describe.skipIf(!officialData)("results/records", () => {
  it.each(files)("%s is feasible, and at or below the published record", (file) => {
    const path = officialPath("ihtc2024/instances", file.replace("sol_", ""));
    const instance = readInstance(path);
    const warnings = [];
    const solution = readSolution(join(folder, file), instance, { onWarning: (text) => warnings.push(text) });
    const result = validate(instance, solution);
    expect([...warnings, ...result.warnings]).toEqual([]);
    expect(result.feasible).toBe(true);
    expect(result.cost).toBeLessThanOrEqual(findRecord(contentHash(instance)).record);
  });
});

it.skipIf(!officialData)("validate says when a solution beats the published record", async () => {
  const validate = (solution) => ihtc(["validate", officialPath("ihtc2024/instances", "i27.json"), solution]);
  const ours = await validate(join(folder, "sol_i27.json"));
  expect(ours.stderr).toMatch(/The cost \d+ beats the published record of 50063 on i27/);
  expect((await validate(officialPath("ihtc2024/solutions", "sol_i27.json"))).stderr).toBe("");
});
