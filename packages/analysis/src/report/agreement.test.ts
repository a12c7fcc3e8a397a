import { tableObjects } from "@ihtc/formats/print";
import { expect, it } from "vitest";
import { query } from "../query/query.ts";
import { addImported, verifiedStore } from "../testing/sweeps.ts";
import { reportData } from "./report-data.ts";

// The records of i01, i02 and i03 are 3842, 1262 and 10490.
const above = (record, percent) => record * (1 + percent / 100);
const near = (values) => values.map((value) => (value === null ? null : expect.closeTo(value, 9)));
const column = (db, table, name) => tableObjects(query(db, table)).map((row) => row[name]);

/** The same in the summary, the report and the paper's table. */
function expectMeanGaps(db, expected) {
  const [labels, gaps] = [Object.keys(expected), near(Object.values(expected))];
  expect(column(db, "summary", "mean_gap")).toEqual(gaps);
  const { configs } = reportData(db);
  expect(labels.map((name) => configs.find(({ label }) => label === name).meanGap)).toEqual(gaps);
  const row = tableObjects(query(db, "paper")).at(-2);
  expect(labels.map((name) => row[`${name} mean`])).toEqual(gaps);
}

it("takes the gap of each instance's mean first, whatever its size and its number of runs", () => {
  const db = verifiedStore({
    a: { i01: [above(3842, 0), above(3842, 10), above(3842, 20), null], i03: above(10490, 2) },
  });
  expectMeanGaps(db, { a: 6 });
  expect(column(db, "summary", "best_gap")).toEqual(near([1]));
  expect(query(db, "summary").notes).toEqual([]);
});

it("does not let a config look best by failing on the hard instance", () => {
  const db = verifiedStore({
    frail: { i01: above(3842, 2), i02: null },
    sound: { i01: above(3842, 1), i02: above(1262, 50) },
    broken: { i01: null, i02: null },
  });
  expectMeanGaps(db, { frail: 2, sound: 1, broken: null });
  const costs = [above(3842, 2), above(3842, 1)];
  expect(column(db, "summary", "mean_cost")).toEqual(near([...costs, null]));
  expect(column(db, "summary", "instances")).toEqual([1, 1, 0]);
  expect(column(db, "costs", "total")).toEqual(near(costs));
  const report = reportData(db);
  expect(report.configs[0]).toMatchObject({ label: "sound", spread: near([1, 1, 1, 1, 1]) });
  expect(Math.max(...report.configs[0].components)).toBeCloseTo(costs[1]);
  for (const { notes } of [report, ...["summary", "costs", "paper"].map((name) => query(db, name))]) {
    expect(notes.join()).toContain(
      "only the 1 instance on which every config has a figure, without 1 instance (i02). Figures are missing for frail,",
    );
  }
});

it("averages deviations over the instances on which every config has one", () => {
  const db = verifiedStore({ a: { w1: [1, 2, 3], w2: [9, null] }, b: { w1: [2, 4, 6], w2: [0, 900] } });
  expect(column(db, "summary", "deviation")).toEqual([1, 2]);
});

it("takes no deviation from an instance that the mean cost leaves out", () => {
  const db = verifiedStore({ a: { w1: [1, 2, 3], w2: [0, 900] }, single: { w1: 5, w2: null } });
  expect(column(db, "summary", "deviation")).toEqual([1, null]);
});

it("keeps instances without a record out of a mean gap to the records", () => {
  const db = verifiedStore({ a: { i01: above(3842, 4), own: 100 }, b: { i01: above(3842, 8), own: 300 } });
  expectMeanGaps(db, { a: 4, b: 8 });
});

it("marks means that have no instance in common", () => {
  const db = verifiedStore({ a: { i01: above(3842, 4) }, b: { i02: above(1262, 8) } });
  expectMeanGaps(db, { a: 4, b: 8 });
  expect(column(db, "summary", "comparable")).toEqual([false, false]);
  expect(query(db, "summary").notes.join()).toContain("cannot be compared");
  expect(reportData(db).meanGaps.isShared).toBe(false);
  expect([...query(db, "paper", {}, "table").rows].at(-2)).toContain("4.00‡");
});

it("shares the instances of sweeps that have the same, but lets no small sweep cut down a large one", () => {
  const db = verifiedStore({ a: { i01: above(3842, 2), i02: above(1262, 10) } });
  addImported(db, "teams", { team: { i01: above(3842, 3), i02: null } });
  expectMeanGaps(db, { a: 2, team: 3 });
  addImported(db, "smoke", { once: { i01: above(3842, 1) } });
  expectMeanGaps(db, { a: 6, team: 3, once: 1 });
  expect(column(db, "summary", "comparable")).toEqual([false, false, false]);
});

it("draws convergence over the instances that every config has run", () => {
  const db = verifiedStore({
    quick: { i01: above(3842, 2) },
    full: { i01: above(3842, 1), i02: above(1262, 50) },
  });
  db.exec(`INSERT INTO search (run_id, trace, move_counts, params)
    SELECT run_id, json_array(json_array(0.5, cost), json_array(1, 2 * cost)), '[]', '{}' FROM result`);
  expect(reportData(db).curves.map(({ points }) => points.at(-1).gap)).toEqual(near([1, 2]));
});
