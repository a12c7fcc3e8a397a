import { formatTable, tableObjects } from "@ihtc/formats/print";
import { expect, it } from "vitest";
import { query } from "../query/query.ts";
import { overrun, verifiedStore } from "../testing/sweeps.ts";

const printed = (db, format, table = "paper") => formatTable(query(db, table, {}, format), format);
const store = () =>
  overrun(
    verifiedStore({
      a: { i01: [3840, 3850, 3860], i02: [1300, 1300, null] },
      b: { i01: [3900, 3900, 3900], i02: [1262, 1272, 1282] },
    }),
    "cost = 1262",
  );

it("gives the record and each config's best, mean, deviation and feasible runs, with their marks", () => {
  const lines = printed(store(), "markdown").replace(/ +/g, " ").split("\n");
  expect([lines[0], ...lines.slice(2, 6)]).toEqual([
    "| Instance | Record | a: best | mean ± sd | feas. | b: best | mean ± sd | feas. |",
    "| i01 | 3842 | **3840\\*** | 3850.0 ± 10.0 | 3/3 | 3900 | 3900.0 ± 0.0 | 3/3 |",
    "| i02 | 1262 | 1300 | 1300.0 ± 0.0 | 2/3 | **1262†** | 1272.0 ± 10.0† | 3/3 |",
    "| Mean gap (%) | | 1.48 | 1.61 | | 0.75 | 1.15 | |",
    "| Mean rank | | | 1.50 | | | 1.50 | |",
  ]);
  expect(lines[7]).toMatch(/A new record\. † .* over budget/);
  expect(printed(store(), "latex")).toContain("\\textbf{3840{*}} & 3850.0 $\\pm$ 10.0 &");
});

it("gives programs one figure to a cell", () => {
  expect(tableObjects(query(store(), "paper"))[0]).toMatchObject({
    ...{ instance: "i01", record: 3842, "a best": 3840, "a mean": 3850, "a deviation": 10, "a feasible": 3 },
    ...{ "a row_best": true, "a new_record": true, "b row_best": false, "b new_record": false },
  });
  expect(printed(store(), "csv")).toContain("\nmean rank,,,1.5,");
});

const gridName = (heat) => `hot[ward.startTemperature=${heat},care.endTemperature=0.05,moves.swapRooms=3]`;

it.each(["summary", "instances", "best", "gaps", "costs", "failures", "paper"])(
  "keeps long names from wrecking %s",
  (table) => {
    const db = verifiedStore({ [gridName(0.2)]: { i01: [3900, null] }, [gridName(0.4)]: { i01: 4000 } });
    const [body, legend] = printed(db, "table", table).split("\n\n");
    expect(body).toContain("hot[0.2,0.05,3]");
    expect(body).not.toContain("Temperature");
    expect(legend).toContain(`hot[0.2,0.05,3] is ${gridName(0.2)}`);
    expect(printed(db, "csv", table)).toContain(gridName(0.2));
  },
);

it("keeps apart long names that shorten alike", () => {
  const names = [
    "hot[ward.startTemperature=1]",
    "hot[care.startTemperature=1]",
    "x".repeat(30),
    "x".repeat(31),
  ];
  const { shortNames } = query(
    verifiedStore(Object.fromEntries(names.map((name) => [name, { w: 1 }]))),
    "gaps",
  );
  expect(new Set(names.map((name) => shortNames.get(name))).size).toBe(4);
});
