import { expect, it } from "vitest";
import { paramDefinitions, searchRanges } from "./definitions.ts";
import { resolveParams } from "./params.ts";

it("gives every number a range around its default, all of which the solver accepts", () => {
  for (const [name, definition] of Object.entries(paramDefinitions)) {
    if (definition.type === "boolean") continue;
    const { min, max, log } = searchRanges[name];
    const isAround = min < max && min <= definition.default && definition.default <= max;
    expect(isAround && (min > 0 || !log), name).toBe(true);
    expect([min, max].map((value) => resolveParams({ [name]: value })[name])).toEqual([min, max]);
  }
});
