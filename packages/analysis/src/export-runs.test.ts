import { expect, it } from "vitest";
import { scratchFolder } from "../../disk/src/testing/files.ts";
import { exportRuns } from "./export-runs.ts";
import { addVerified, verifiedStore } from "./testing/sweeps.ts";

const exportedCosts = (db, filter) => {
  const { columns, rows } = exportRuns(db, filter, scratchFolder());
  return rows.map((row) => row[columns.indexOf("cost")]);
};

it("takes one best run of an instance that two sweeps saved in different ways", () => {
  const db = addVerified(verifiedStore({ a: { w: 9 } }), "later", { a: { w: 7 } });
  db.exec(`INSERT INTO instance_file SELECT 'file' || id, x'1f8b080000000000000303000000000000000000' FROM instance;
    UPDATE instance SET sha256 = 'file' || id`);
  expect(exportedCosts(db, {})).toEqual([7]);
});

it("chooses runs by a grid's name and by several instances", () => {
  const db = verifiedStore({ "hot[t=1]": { u: 5, v: 6, w: 7 }, "hot[t=2]": { u: 4, v: 8 }, cold: { u: 1 } });
  expect(exportedCosts(db, { configs: ["hot"], instances: ["u", "v.json"] })).toEqual([4, 6]);
});
