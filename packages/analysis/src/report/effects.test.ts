import { expect, it } from "vitest";
import { loadExperiment } from "../load-experiment.ts";
import { storeOf } from "../testing/stores.ts";
import { parameterEffects } from "./effects.ts";

/** From `[heat, share, gap]` for each config. */
function effectsOf(settings, commands = []) {
  const db = storeOf({ grid: settings.map((_, at) => `c${at} w`) });
  settings.forEach(([heat, share], at) => {
    db.prepare("UPDATE config SET params = ? WHERE name = ?").run(
      JSON.stringify({ heat, share, fixed: 1 }),
      `c${at}`,
    );
  });
  const ranked = loadExperiment(db).configs.map((config, at) => ({
    config: { ...config, command: commands[at] },
    gaps: [settings[at][2]],
  }));
  return parameterEffects(db, "grid", ranked).map(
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

it("takes words and truth values as they are, after any numbers", () => {
  expect(
    effectsOf([
      ["tabu", true, 1],
      ["a,b", true, 2],
      [10, true, 3],
      [9, true, 4],
      ["tabu", false, 5],
    ]),
  ).toEqual(["heat 9:4,10:3,a,b:2,tabu:1", "share false:5,true:1"]);
});

it("does not take two commands for alike, nor a missing parameter for a value", () => {
  expect(
    effectsOf(
      [
        [1, 1, 0],
        [2, 1, 5],
        [undefined, 1, 9],
      ],
      ["one", "other", "third"],
    ),
  ).toEqual(["heat? 1:0,2:5"]);
});
