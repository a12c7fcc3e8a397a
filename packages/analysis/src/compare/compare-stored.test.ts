import { expect, it } from "vitest";
import { addImported, addTraces, makeCommand, verifiedStore } from "../testing/sweeps.ts";
import { compareStored } from "./compare-stored.ts";

const everywhere = (cost) => Object.fromEntries(Array.from({ length: 8 }, (_, at) => [`w${at}`, cost]));

function quickAndSlow() {
  const db = verifiedStore({ quick: everywhere(110), slow: everywhere(100) });
  addTraces(
    db,
    [
      [0.1, 120],
      [0.3, 110],
    ],
    "config = 'quick'",
  );
  return addTraces(
    db,
    [
      [0.2, 220],
      [0.9, 100],
    ],
    "config = 'slow'",
  );
}

it("compares the best costs at a moment", () => {
  const db = quickAndSlow();
  expect(compareStored(db, { at: 0.5 }).verdict).toMatch(/^After 0.5 s: quick is 50.0% cheaper than slow/);
  expect(compareStored(db, { at: 0.15 }).configs).toMatchObject([
    { feasible: 8 },
    { config: "slow", infeasible: 8 },
  ]);
  expect(compareStored(db, { at: 60 }).pairs).toEqual(compareStored(db).pairs);
});

it("marks a command's costs as claimed until its runs have ended", () => {
  const db = quickAndSlow();
  makeCommand(db, "quick");
  const { configs, verdict } = compareStored(db, { at: 0.5 });
  expect(configs).toMatchObject([{ config: "quick", claimed: true }, { claimed: false }]);
  expect(verdict).toContain("The costs of quick are claimed");
  expect(compareStored(db, { at: 1 }).verdict).not.toContain("claimed");
});

it("refuses a config of which nothing is known at that moment", () => {
  const db = addImported(quickAndSlow(), "paper", { theirs: everywhere(90) });
  expect(() => compareStored(db, { at: 5 })).toThrow(/nothing is known of theirs.*Imported/);
  expect(compareStored(db, { at: 5, sweeps: ["trial"] }).configs).toHaveLength(2);
});
