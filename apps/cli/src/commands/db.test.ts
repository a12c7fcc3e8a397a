import { spawnSync } from "node:child_process";
import { copyFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { readStore } from "@ihtc/store";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { hasPython } from "../../../../test/prerequisites.ts";
import { cliPath, ihtc } from "../testing/run-cli.ts";

function releasedDatabase() {
  const path = join(scratchFolder(), "results.db");
  copyFileSync(new URL("../../../../test/fixtures/released/3c86e08/results.db", import.meta.url), path);
  return path;
}

const countRuns = (path) => readStore(path, (db) => db.prepare("SELECT count(*) FROM runs").pluck().get());

test("merge, rename, note and delete, which off a terminal needs --yes and gives the space back", async () => {
  const db = join(scratchFolder(), "all.db");
  const run = (...args) => ihtc([...args, "--db", db]);
  expect((await run("db", "merge", releasedDatabase())).stdout).toMatch(/study +16 +0 +0/);
  await run("db", "rename", "--sweep", "study", "--to", "007");
  await run("db", "note", "--sweep", "007", "1.0");
  const sweeps = JSON.parse((await run("query", "sweeps", "--format", "json")).stdout);
  expect(sweeps[0]).toMatchObject({ sweep: "007", note: "1.0" });

  const size = statSync(db).size;
  expect(await run("db", "delete", "--sweep", "007")).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/default +4 +4 +4/),
    stderr: expect.stringContaining("pass --yes"),
  });
  expect(countRuns(db)).toBe(18);
  expect((await run("db", "delete", "--sweep", "007", "--yes")).status).toBe(0);
  expect(countRuns(db)).toBe(2);
  expect(statSync(db).size).toBeLessThan(size);
});

test.skipIf(!hasPython).each([
  ["", 18],
  ["yes", 14],
])("at a terminal, the answer %j leaves %i runs", (answer, left) => {
  const db = releasedDatabase();
  const command = [
    process.execPath,
    cliPath,
    "db",
    "delete",
    "--sweep",
    "study",
    "--config",
    "default",
    "--db",
    db,
  ];
  const inTerminal = ["-c", "import pty, sys; pty.spawn(sys.argv[1:])", ...command];
  const { stdout } = spawnSync("python3", inTerminal, { input: `${answer}\n`, encoding: "utf8" });
  expect(stdout).toContain('Delete 4 runs of the sweep "study" for good?');
  expect(countRuns(db)).toBe(left);
});
