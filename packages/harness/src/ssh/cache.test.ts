import { mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../disk/src/testing/files.ts";
import { useCachedCopy } from "./cache.ts";

test("old copies are removed, except those in use and the latest other", () => {
  const cache = scratchFolder();
  const age = (path, hours) => utimesSync(join(cache, path), 0, Date.now() / 1000 - 3600 * hours);
  const copies = ["worker-ours", "worker-latest", "worker-old", "worker-killed", "worker-busy", "node-ours"];
  for (const copy of copies) mkdirSync(join(cache, copy));
  const files = ["worker-killed/in-use-1", "worker-busy/in-use-2", "part-killed", "part-arriving"];
  for (const file of files) writeFileSync(join(cache, file), "");
  for (const path of ["worker-killed/in-use-1", "part-killed"]) age(path, 1);
  for (const [hours, copy] of copies.entries()) age(copy, hours);

  const release = useCachedCopy(join(cache, "worker-ours"), join(cache, "node-ours", "node"));
  expect(readdirSync(cache).sort()).toEqual([
    "node-ours",
    "part-arriving",
    "worker-busy",
    "worker-latest",
    "worker-ours",
  ]);
  release();
  expect(readdirSync(join(cache, "worker-ours"))).toEqual([]);
});
