import { expect, it } from "vitest";
import { loadExperiment } from "../load-experiment.ts";
import { storeOf } from "../testing/stores.ts";
import { parameterEffects } from "./effects.ts";

/** From `[heat, share, gap]` for each config. */
function effectsOf(settings) {
  const db = storeOf({ grid: settings.map((_, at) => `c${at} w`) });
  settings.forEach(([heat, share], at) => {
    db.prepare("UPDATE config SET params = ? WHERE name = ?").run(
      JSON.stringify({ heat, share, fixed: 1 }),
      `c${at}`,
    );
  });
  const trials = loadExperiment(db).configs.map((config, at) => ({ config, gaps: [settings[at][2]] }));
  return parameterEffects(db, "grid", trials).map(
    ({ parameter, isolated, levels }) =>
      `${parameter}${isolated ? "" : "?"} ${levels.map(({ value, mean }) => `${value}:${mean}`)}`,
  );
}

it("averages a parameter's effect over a grid, and leaves out a config with no counterpart", () => {
  expect(
    effectsOf([
      [1, 1, 0],
      [1, 2, 2],
      [2, 1, 10],
      [2, 2, 14],
      [1, 3, 100],
    ]),
  ).toEqual(["heat 1:1,2:12", "share 1:0,2:2,3:100"]);
});

it("flags parameters that only change together", () => {
  expect(
    effectsOf([
      [1, 1, 0],
      [2, 2, 5],
    ]),
  ).toEqual(["heat? 1:0,2:5", "share? 1:0,2:5"]);
});
