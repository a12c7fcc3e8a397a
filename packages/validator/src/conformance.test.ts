import { readFileSync } from "node:fs";
import { parseSolution } from "@ihtc/model";
import { readInstance, readSolution } from "@ihtc/model/files";
import { describe, expect, test } from "vitest";
import { officialData, officialPath } from "../../../test/official-data.ts";
import { formatSummary, validate } from "./index.ts";

const instances = new Map();

function instanceOf(name) {
  if (!instances.has(name))
    instances.set(name, readInstance(officialPath(`ihtc2024/instances/${name}.json`)));
  return instances.get(name);
}

describe.skipIf(!officialData)("the official validator's answers", () => {
  test.each([
    ["published", 41],
    ["scrambled", 150],
  ])("for the %s solutions", (kind, count) => {
    const cases = readFileSync(officialPath(`conformance/${kind}.jsonl`), "utf8")
      .trim()
      .split("\n");
    expect(cases).toHaveLength(count);
    for (const [line, text] of cases.entries()) {
      const { instance: name, solution: inline, counts, stdout } = JSON.parse(text);
      const label = `${kind}.jsonl, line ${line + 1}`;
      const instance = instanceOf(name);
      const solution = inline
        ? parseSolution(JSON.stringify(inline), label, instance)
        : readSolution(officialPath(`ihtc2024/solutions/sol_${name}.json`), instance);
      const result = validate(instance, solution);
      expect(result.counts, label).toMatchObject(counts);
      // Where a room has no nurse, the official program reads outside an array and its summary is void.
      if (stdout !== null) expect(formatSummary(instance, result), label).toBe(stdout);
    }
  });
});
