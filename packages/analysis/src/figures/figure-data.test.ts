import { expect, it } from "vitest";
import { compare } from "../compare/compare.ts";
import { loadExperiment } from "../load-experiment.ts";
import { addTraces, addVerified, makeCommand, overrun, verifiedStore } from "../testing/sweeps.ts";
import { figureData } from "./figure-data.ts";
import { figureTable } from "./figure-table.ts";

const onWards = (count, costOn) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`w${at}`, costOn(at)]));

it("draws the ranks of compare, and a bar past a config that differs from a better one", () => {
  const db = verifiedStore({
    steady: onWards(12, () => 100),
    behind: onWards(12, () => 101),
    erratic: onWards(12, (at) => (at % 3 === 0 ? 50 : 110 + at)),
  });
  const { configs, pairs } = compare(loadExperiment(db));
  expect(pairs.filter(({ pHolm }) => pHolm < 0.05)).toMatchObject([{ a: "steady", b: "behind" }]);
  expect(figureData(db, "ranks").figure).toEqual({
    kind: "ranks",
    configs: configs.map(({ config, meanRank }) => ({ label: config, meanRank })),
    groups: [
      [0, 2],
      [1, 2],
    ],
  });
});

it("weighs each instance alike in a profile, and never counts an infeasible or failed run", () => {
  const db = verifiedStore({
    a: { w1: [100, 100, 110, null], w2: 200, w3: null, w4: 0, own: 5 },
    b: { w1: 150, w2: 200, w3: null, w4: 7 },
  });
  db.exec(
    "UPDATE run SET status = 'failed' WHERE id IN (SELECT run_id FROM runs WHERE config = 'b' AND instance = 'w2')",
  );
  const { figure, notes } = figureData(db, "profile");
  expect(figure.profiles).toEqual([
    {
      config: "a",
      steps: [
        { gap: 0, percent: 62.5 },
        { gap: 10, percent: 68.75 },
      ],
    },
    { config: "b", steps: [{ gap: 50, percent: 25 }] },
  ]);
  expect(notes.join()).toContain("without 1 instance (own)");
});

it("draws the running minimum of a command's trace, and says that it is a claim", () => {
  const db = verifiedStore({ mine: { w1: 100 } });
  db.exec(`UPDATE config SET command = '["solver"]'`);
  addTraces(db, [
    [0.1, 120],
    [0.2, 90],
    [1, 500],
  ]);
  const { figure, notes } = figureData(db, "convergence");
  expect(figure.curves).toMatchObject([{ isClaimed: true }]);
  expect(new Set(figure.curves[0].points.map(({ gap }) => gap))).toEqual(new Set([20, -10]));
  expect(notes.join()).toMatch(/running minimum.*does not reach: 1 of mine/);
});

it.each(["gaps", "convergence", "ranks", "profile", "effects"])(
  "%s carries the caveats of compare",
  (kind) => {
    const db = overrun(verifiedStore({ a: { w: 1 }, b: { w: 2 } }), "config = 'a'");
    db.exec("UPDATE config SET params = json_object('heat', id), threads = id");
    addTraces(db, [[1, 2]]);
    expect(figureData(db, kind).notes.join()).toMatch(/over budget.*1 of a.*budgets differ/);
  },
);

it("marks boxes that cover different instances, and refuses a profile or ranks of them", () => {
  const db = addVerified(verifiedStore({ a: { w1: 1 } }), "other", { b: { w2: 1 } });
  expect(figureData(db, "gaps").figure.configs.map(({ label }) => label)).toEqual(["a ‡", "b ‡"]);
  for (const kind of ["profile", "ranks"]) expect(() => figureData(db, kind)).toThrow("nothing to draw");
});

it("says why there is nothing to draw", () => {
  const db = verifiedStore({ a: { w: null } });
  const reasons = {
    gaps: "no feasible run",
    convergence: "trace",
    ranks: "two configs",
    profile: "no run is feasible",
    effects: "no parameter",
  };
  for (const [kind, reason] of Object.entries(reasons)) expect(() => figureData(db, kind)).toThrow(reason);
  db.exec("UPDATE run SET status = 'pending'");
  expect(() => figureData(db, "gaps")).toThrow("none of these runs has finished");
});

it("names the configs that it has no room for", () => {
  const db = verifiedStore(
    Object.fromEntries(Array.from({ length: 41 }, (_, at) => [`c${at}`, { w: 1 + at }])),
  );
  expect(figureData(db, "gaps").notes.join()).toContain("leaves out c40:");
  expect(figureData(db, "profile").notes.join()).toContain("leaves out c7, c8");
  expect(() => figureData(db, "ranks")).toThrow("too many to test every pair");
});

const rowsOf = (db, kind, request) => figureTable(figureData(db, kind, request).figure).rows;

it("sets two configs against each other in the order given, with their failures", () => {
  const db = verifiedStore({
    a: { w0: [100, 100], w1: [200, null], w2: [null, null], w3: 5 },
    b: { w0: [110, 130], w1: [100, 100], w2: [50, 50] },
    c: { w0: 100 },
  });
  expect(rowsOf(db, "scatter", { configs: ["b", "a"] })).toEqual([
    ["w0", "b", 120, 20, 2, 0, "a", 100, 0, 2, 0],
    ["w1", "b", 100, 0, 2, 0, "a", 200, 100, 2, 1],
    ["w2", "b", 50, 0, 2, 0, "a", null, null, 2, 2],
  ]);
  expect(figureData(db, "scatter", { configs: ["a", "b"] }).notes.join()).toContain(
    "leaves out 1 instance (w3)",
  );
  expect(() => figureData(db, "scatter")).toThrow("--config A --config B");
});

it("counts a run from when it reaches the target, and believes no claim beyond its result", () => {
  const db = verifiedStore({
    ours: { w0: [100, 104, null, 120] },
    theirs: { w0: [100, 120] },
    silent: { w0: 101 },
  });
  addTraces(
    db,
    [
      [0.1, 150],
      [0.4, 100],
    ],
    "config <> 'silent'",
  );
  for (const config of ["theirs", "silent"]) makeCommand(db, config);
  const request = { gap: 5 };
  expect(
    rowsOf(db, "target", request)
      .filter(([, seconds]) => seconds > 0)
      .sort(),
  ).toEqual([
    ["ours", 0.4, 50, false],
    ["silent", 1, 100, false],
    ["theirs", 0.4, 50, true],
  ]);
  expect(figureData(db, "target", request).notes.join()).toMatch(/theirs are claimed.*no trace of silent/);
});

it("gives a figure's data with whole names", () => {
  const long = "hot[ward.startTemperature=0.2,moves.swap=3]";
  const db = addTraces(verifiedStore({ [long]: onWards(3, () => 110), b: onWards(3, () => 100) }), [
    [0.1, 120],
  ]);
  for (const kind of ["gaps", "convergence", "ranks", "profile", "scatter", "target"]) {
    const { columns, rows } = figureTable(figureData(db, kind, { fullNames: true }).figure);
    expect(rows.flat()).toContain(long);
    expect(rows.every((row) => row.length === columns.length)).toBe(true);
  }
});
