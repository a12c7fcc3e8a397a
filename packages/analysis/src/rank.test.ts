import { readSheets } from "@ihtc/disk/spreadsheets";
import { importRuns } from "@ihtc/store";
import { describe, expect, it } from "vitest";
import { officialData, officialPath } from "../../../test/official-data.ts";
import { readResults } from "../../importer/src/read-results.ts";
import { compare } from "./compare/compare.ts";
import { loadExperiment } from "./load-experiment.ts";
import { rank } from "./rank.ts";
import { experimentOf } from "./testing/experiments.ts";
import { emptyStore } from "./testing/stores.ts";

const standings = (results, infeasible?) => rank(experimentOf(results), { infeasible }, "table").rows;

it("shares ranks and places between ties", () => {
  expect(standings({ a: [1, 2], b: [2, 1], c: [2, 2] })).toEqual([
    [1, "a", 1.75],
    [1, "b", 1.75],
    [3, "c", 2.5],
  ]);
});

it("lets infeasible and failed results tie, or puts them all last", () => {
  const results = { a: [9e9], b: ["infeasible"], c: ["failed"] };
  expect(standings(results).map((row) => row[2])).toEqual([1, 2.5, 2.5]);
  expect(standings(results, "last").map((row) => row[2])).toEqual([1, 3, 3]);
});

it("gives a config with more runs the mean of the ranks that each would get alone", () => {
  const alone = [5, 20, 35].map(
    (cost) => standings({ a: [10], b: [20], mine: [cost] }).find((row) => row[1] === "mine")[2],
  );
  const { rows, notes } = rank(experimentOf({ a: [10], b: [20], mine: [[5, 20, 35]] }), {}, "table");
  expect(rows.find((row) => row[1] === "mine")[2]).toBeCloseTo((alone[0] + alone[1] + alone[2]) / 3, 9);
  expect(notes.join()).toContain("1 is usual, but mine has 3");
});

it("gives extra runs no advantage when infeasible ones come last", () => {
  expect(standings({ a: [[5, "infeasible"]], b: [10] }, "last")).toEqual([
    [1, "a", 1.5],
    [1, "b", 1.5],
  ]);
});

it.each(["tie", "last"])(
  "averages over all the ways of picking the usual number of runs, with rule %s",
  (rule) => {
    const others = { a: [[10, 30]], b: [[20, "infeasible"]] };
    const mine = [5, 20, 20, "failed", "infeasible"];
    const picks = mine.flatMap((first, at) => mine.slice(at + 1).map((second) => [first, second]));
    const rankOf = (label, runs) =>
      standings({ ...others, mine: [runs] }, rule).find((row) => row[1] === label)[2];
    for (const label of ["a", "b", "mine"]) {
      const total = picks.reduce((sum, pick) => sum + rankOf(label, pick), 0);
      expect(rankOf(label, mine)).toBeCloseTo(total / picks.length, 9);
    }
  },
);

it("names the instances that it leaves out, and refuses if that is all of them", () => {
  expect(rank(experimentOf({ a: [1, 1], b: [2] })).notes.join()).toContain("1 instance (w2)");
  expect(() => standings({ a: [1, []], b: [[], 1] })).toThrow(
    "no instance has a finished run of every config",
  );
});

describe.skipIf(!officialData)("the published tables", () => {
  const path = (name) => officialPath("ihtc2024/results", `ihtc2024_${name}.csv`);
  const published = (name) => readSheets(path(name))[0].rows.map(({ cells }) => cells);
  function imported(name) {
    const db = emptyStore();
    importRuns(db, { sweep: name, source: name, runs: readResults(path(name), { sweep: name }).runs });
    return loadExperiment(db);
  }
  const tables = (name, ...kinds) => kinds.map((by) => rank(imported(name), { by }, "table"));

  it("have the first phase's ranks, mean ranks and places", () => {
    const [[, ...teams], ...rows] = published("ph1_inst_rank");
    const [instance, config] = tables("ph1_results", "instance", "config");
    const standing = teams.map((team) => config.rows.find((row) => row[1] === team));
    expect([
      ...instance.rows.map((row) => [
        `${row[0]}.json`,
        ...teams.map((team) => row[instance.columns.indexOf(team)]),
      ]),
      ["Mean", ...standing.map((row) => row[2])],
      ["Ranking", ...standing.map((row) => row[0])],
    ]).toEqual(
      rows.map(([name, ...ranks]) => [name, ...ranks.map((value) => expect.closeTo(Number(value), 9))]),
    );
  });

  it("have the rank of each of the final's runs, and its mean ranks", () => {
    const [run, config] = tables("fin_results", "run", "config");
    const expected = published("fin_results")
      .slice(1)
      .map(([instance, seed, , cost, team, place]) =>
        [instance.slice(0, 3), team, seed, cost, Number(place)].join(),
      );
    expect(run.rows.map((row) => row.join()).sort()).toEqual(expected.sort());
    expect(config.rows.map(([, team, mean]) => `${team} ${mean.toFixed(2)}`).join(", ")).toBe(
      "V777V 19.16, SDU 19.89, Twente 27.15, Ortec 28.56, UGent 32.74",
    );
  });

  it("give SciPy's statistics for the final", () => {
    const { friedman, pairs } = compare(imported("fin_results"));
    expect(friedman).toMatchObject({ statistic: expect.closeTo(15.646, 3), p: expect.closeTo(0.003533, 6) });
    expect(pairs[0]).toMatchObject({ a: "V777V", b: "SDU", p: expect.closeTo(0.7766, 4) });
  });
});
