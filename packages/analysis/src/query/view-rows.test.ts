import { expect, it } from "vitest";
import { addVerified, verifiedStore } from "../testing/sweeps.ts";
import { query } from "./query.ts";

function column(db, view, name, selection) {
  const { columns, rows } = query(db, view, selection);
  return [...rows].map((row) => row[columns.indexOf(name)]).sort();
}

it("gives any view by its name, narrowed as the ready-made tables are", () => {
  const db = addVerified(verifiedStore({ a: { w0: 1, w1: 2 }, b: { w0: 3 } }), "other", { c: { w0: 4 } });
  expect(column(db, "runs", "cost")).toEqual([1, 2, 3, 4]);
  expect(column(db, "Runs", "cost", { sweeps: ["trial"], instances: ["w0"] })).toEqual([1, 3]);
  expect(column(db, "configs", "config", { configs: ["[ac]"] })).toEqual(["a", "c"]);
  for (const [view] of query(db, "views").rows)
    expect(query(db, view, { sweeps: ["other"] }).columns).not.toEqual([]);
});
