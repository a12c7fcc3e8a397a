import { expect, it } from "vitest";
import { loadExperiment } from "./load-experiment.ts";
import { query } from "./query/query.ts";
import { storeOf } from "./testing/stores.ts";

const labels = (list) => list.map(({ label }) => label);

it("joins instances by name, and keeps configs of one name apart", () => {
  const db = storeOf({ old: ["default w10", "hot w2"], new: ["default w2"] });
  const { configs, instances, runs } = loadExperiment(db);
  expect(labels(configs)).toEqual(["old/default", "hot", "new/default"]);
  expect(runs.map((run) => `${configs[run.config].label} ${instances[run.instance].label}`).sort()).toEqual([
    "hot w2",
    "new/default w2",
    "old/default w10",
  ]);
  expect(labels(instances)).toEqual(["w2", "w10"]);
  expect(labels(loadExperiment(db, { sweeps: ["new", "new"] }).configs)).toEqual(["default"]);
});

it("keeps different files of one name apart, and says so", () => {
  const db = storeOf({ a: ["x w"], b: ["y w"] });
  db.exec("UPDATE instance SET content_hash = CAST(id AS TEXT)");
  const { instances, notes } = loadExperiment(db);
  expect(labels(instances)).toEqual(["w@1", "w@2"]);
  expect(notes.join()).toContain("different files under one name");
});

it("refuses a grid that would not fit in memory", () => {
  const db = storeOf({ scattered: Array.from({ length: 1500 }, (_, at) => `c${at} w${at}`) });
  expect(() => query(db, "summary")).toThrow("1,500 configs on 1,500 instances are too many");
});
