import { join } from "node:path";
import { importRuns, openForWriting } from "@ihtc/store";
import { onTestFinished } from "vitest";
import { scratchFolder } from "../../../disk/src/testing/files.ts";

export function emptyStore() {
  const db = openForWriting(join(scratchFolder(), "results.db"));
  onTestFinished(() => void db.close());
  return db;
}

/** From `{ sweep: ["config instance", ...] }`. */
export function storeOf(sweeps) {
  const db = emptyStore();
  for (const [sweep, names] of Object.entries(sweeps)) {
    const runs = names
      .map((name) => name.split(" "))
      .map(([config, instance]) => ({ config, instance, seed: 1, feasible: true, cost: 1 }));
    importRuns(db, { sweep, source: "test", runs });
  }
  return db;
}
