import { generateInstance } from "@ihtc/model";
import { flattenWard } from "@ihtc/ward";
import { expect, it } from "vitest";
import { resolveParams } from "../params/params.ts";
import { hastened } from "./haste.ts";

const ward = flattenWard(generateInstance({ patients: 50, days: 7, seed: 1 }));
const paramsAt = (movesPerPerson, given = {}) =>
  hastened({ ward, params: resolveParams(given), effort: movesPerPerson * ward.persons }).params;

it("leaves the parameters of a long run as given", () => {
  expect(paramsAt(500_000)).toEqual(resolveParams());
});

it("cuts the reshuffles by degrees, down to a half", () => {
  const shares = [1e6, 2e5, 1e5, 1e4].map((moves) => paramsAt(moves, { "reshuffle.share": 0.4 }));
  expect(shares.map((params) => params["reshuffle.share"])).toEqual([0.4, expect.closeTo(0.286), 0.2, 0.2]);
});

it("keeps a parameter in its range, and a part that is switched off stays off", () => {
  const params = paramsAt(1e4, { "pool.share": 0.9, "care.nurseMoves": 0 });
  expect(params).toMatchObject({ "pool.share": 0.95, "care.nurseMoves": 0 });
});
