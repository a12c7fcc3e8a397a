import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readInstance, readSolution } from "../packages/model/dist/files.js";
import { replan } from "../packages/solver/dist/index.js";
import { officialData, officialPath } from "./official-data.ts";

describe.skipIf(!officialData)("replanning a record solution with nothing changed", () => {
  it.each(["i04", "i16", "i27"])("moves nobody in %s", async (name) => {
    const instance = readInstance(officialPath("ihtc2024/instances", `${name}.json`));
    const old = readSolution(join(import.meta.dirname, `../results/records/sol_${name}.json`), instance);
    const result = await replan(instance, old, { moves: 500_000, threads: 1 });
    expect(result).toMatchObject({ feasible: true, diff: { patients: [] } });
  });
});
