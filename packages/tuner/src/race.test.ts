import { expect, it } from "vitest";
import { judgeRace } from "./race.ts";
import { Space } from "./space/space.ts";

const space = new Space([{ name: "mode", values: ["a", "b", "c"] }]);

function beaten(costs) {
  const race = Object.entries(costs).flatMap(([mode, own]) =>
    own.map((cost, seed) => ({ setting: { mode }, instance: seed, seed, result: { cost, spent: 1 } })),
  );
  return judgeRace(space, race).flatMap(({ setting, beaten }) => (beaten ? setting.mode : []));
}

it("drops a finalist that is steadily worse, however much the instances differ", () => {
  const a = [100, 5000, 300, 90_000, 700];
  expect(beaten({ a, b: [103, 5100, 312, 92_000, 720], c: [102, 4900, 303, 89_000, 701] })).toEqual(["b"]);
});

it("counts bad runs against a finalist, and waits for enough heats", () => {
  expect(beaten({ a: [9, 9, 9, 9, 9], b: [null, null, 8, null, null] })).toEqual(["b"]);
  expect(beaten({ a: [9, 9, 9], b: [null, null, null] })).toEqual([]);
});
