import { RandomSource } from "@ihtc/basics";
import { expect, it } from "vitest";
import { Space } from "./space.ts";
import { whenAmong } from "./when.ts";

const space = new Space([
  { name: "depth", min: 1, max: 3, integer: true, log: true, when: whenAmong({ inner: [true] }) },
  { name: "inner", values: [true, false], when: whenAmong({ level: ["mid", "high"] }) },
  { name: "level", values: ["low", "mid", "high"], ordered: true, default: "low" },
  { name: "narrow", min: 1000, max: 1000.01, log: true, default: 1000 },
  { name: "signed", min: -0.33333, max: 0.33333, default: 0 },
]);
const random = new RandomSource(1);
const settings = Array.from({ length: 500 }, () => space.settingAt(space.randomPoint(random)));

it("draws every value, within the ranges and the conditions", () => {
  const seen = (name) => new Set(settings.map((setting) => setting[name]));
  expect(seen("depth")).toEqual(new Set([undefined, 1, 2, 3]));
  expect(seen("narrow").size).toBeGreaterThan(300);
  for (const { depth, inner, level, narrow, signed } of settings) {
    expect([inner !== undefined, depth !== undefined]).toEqual([level !== "low", inner === true]);
    expect(narrow >= 1000 && narrow <= 1000.01 && Math.abs(signed) <= 0.33333).toBe(true);
  }
});

it("comes back from a setting's point to the same setting", () => {
  for (const setting of settings) expect(space.settingAt(space.pointOf(setting))).toEqual(setting);
});

it("needs a default only of the parameters that the defaults make active", () => {
  expect(space.defaults).toEqual({ level: "low", narrow: 1000, signed: 0 });
  expect(
    new Space([
      { name: "a", values: [1, 2], default: 1 },
      { name: "b", values: [1, 2] },
    ]).defaults,
  ).toBeNull();
});
