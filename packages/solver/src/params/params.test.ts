import { expect, it } from "vitest";
import { paramDefinitions } from "./definitions.ts";
import { resolveParams } from "./params.ts";

it("has every default within its own range", () => {
  expect(resolveParams(resolveParams())).toEqual(resolveParams());
  expect(Object.keys(resolveParams())).toEqual(Object.keys(paramDefinitions));
});

it("takes values as text", () => {
  const params = resolveParams({ "ward.share": "0.25", "care.carryNurses": "false" });
  expect(params).toMatchObject({ "ward.share": 0.25, "care.carryNurses": false });
});

it.each([
  [{ "ward.startTemprature": 1 }, "did you mean ward.startTemperature?"],
  [{ nurseMoves: 1 }, "did you mean care.nurseMoves?"],
  [{ constructor: 1 }, 'there is no parameter "constructor"'],
  [{ "ward.share": 2 }, "ward.share must be a number from 0 to 0.95, not 2"],
  [{ "ward.share": "" }, "must be a number"],
  [{ "ward.share": true }, "must be a number"],
  [{ "search.roomsTried": 1.5 }, "must be a whole number"],
  [{ "care.carryNurses": 1 }, "must be true or false"],
])("refuses %j", (given, message) => {
  expect(() => resolveParams(given)).toThrow(message);
});
