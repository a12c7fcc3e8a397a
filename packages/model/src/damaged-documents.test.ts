import fc from "fast-check";
import { expect, test } from "vitest";
import { damaged, survives } from "../../disk/src/testing/damage.ts";
import { formatInstance, formatSolution, parseInstance, parseSolution } from "./index.ts";
import { edited, sample } from "./testing/samples.ts";

/** Sound JSON in which one value is another, or is missing. */
function misshapen(name) {
  const paths = (value) =>
    typeof value === "object"
      ? Object.entries(value).flatMap(([key, inner]) => [
          key,
          ...paths(inner).map((path) => `${key}.${path}`),
        ])
      : [];
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, -1, 0, 2 ** 31, "none", "r0", { toString: 1 }),
  );
  return fc
    .tuple(fc.constantFrom(...paths(JSON.parse(sample(name)))), value)
    .map(([path, put]) => edited(name, { [path]: put }));
}

test("instances, which if accepted can be written and read again", () => {
  survives(fc.oneof(damaged(sample("instance")), misshapen("instance")), (document) => {
    const instance = parseInstance(document, "ward.json");
    expect(() => parseInstance(formatInstance(instance), "again")).not.toThrow();
  });
});

test("solutions, which if accepted can be written", () => {
  const instance = parseInstance(sample("instance"), "ward.json");
  survives(fc.oneof(damaged(sample("solution")), misshapen("solution")), (document) => {
    formatSolution(instance, parseSolution(document, "sol.json", instance));
  });
});
