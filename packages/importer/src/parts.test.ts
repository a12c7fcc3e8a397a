import { expect, it } from "vitest";
import { read } from "./testing/tables.ts";

/** The config and the cost of each run on the first instance. */
function firstRow(table, options) {
  const { runs } = read(table, options);
  return runs
    .filter(({ instance }) => instance === runs[0].instance)
    .map(({ config, cost }) => `${config} ${cost}`)
    .join("; ");
}

it.each([
  ["of a total", "Instance,Total,Waiting,Postponed,Time\ni03,20700,700,20000,600", "mine 20700"],
  ["on a ward with no record", "Instance,Beds,Waiting,Total\nv,50,70,120\nw,30,20,50", "mine 120"],
  [
    "beside a column of configs",
    "Instance,Solver,Total,Waiting,Postponed\ni03,SA,10700,1100,9600",
    "SA 10700",
  ],
  ["called costs", "Instance,Total,Waiting cost,Postponed cost\ni03,10700,1100,9600", "mine 10700"],
  ["of a solver", "Instance,Ours,A,B,C\ni03,20700,100,600,20000\ni06,20800,300,500,20000", "Ours 20700"],
  [
    "named after their solver",
    "Instance,SA cost,SA postponed,TS cost,TS postponed\ni03,10700,9600,20800,20000",
    "SA 10700; TS 20800",
  ],
  ["below the record", "Instance,SA,SA postponed\ni03,10700,9600", "SA 10700"],
  [
    "under their solver",
    "Instance,SA,,TS,\n,Total,Postponed,Total,Postponed\ni03,10700,9600,10800,9700",
    "SA 10700; TS 10800",
  ],
  ["far below any cost", "Instance,SA cost,Waiting cost\ni03,10700,400", "SA 10700"],
])("leaves out the parts %s, and says so", (_, table, expected) => {
  expect(firstRow(table)).toBe(expected);
  expect(read(table).warnings[0]).toContain("these columns are not imported");
});

it.each([
  ["two solvers and their sum", "Instance,SA,TS,Sum\ni01,3900,4000,7900", "SA 3900; TS 4000"],
  [
    "two solvers and their difference",
    "Instance,SA,TS,Gain\ni01,4000,3900,100\ni02,1350,1300,50",
    "SA 4000; TS 3900",
  ],
  ["a variant of a solver", "Instance,SA,SA tuned\ni01,4000,3900", "SA 4000; SA tuned 3900"],
  ["a variant with costs of its own", "Instance,SA cost,SA tuned cost\nw,40,39", "SA 40; SA tuned 39"],
])("keeps %s", (_, table, expected) => {
  expect(firstRow(table)).toBe(expected);
});

it.each([
  ["Instance,Total,Postponed\ni03,10700,9600", "Total", "mine 10700"],
  ["Instance,SA,TS,Gain\nv,40,30,10\nw,50,45,5", "TS", "TS 30"],
])("asks where %j allows two readings", (table, column, expected) => {
  expect(() => read(table)).toThrow(/or parts of .* --column/);
  expect(firstRow(table, { columns: [column] })).toBe(expected);
});
