import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ward } from "../../packages/harness/src/testing/ward.ts";
import { lab } from "./lab.ts";

const command = ["sh", "solver.sh", "{output}", "{seed}", "{noise}"];

/** A sweep of one script, whose seed 2 fails. */
async function swept(keys: object) {
  const trial = lab({
    seeds: 2,
    retries: 0,
    configs: [{ name: "mine", command, params: { noise: "a b" }, ...keys }],
  });
  const at = (name: string) => join(trial.folder, name);
  writeFileSync(at("solver.sh"), 'echo "old $LEVEL"; [ $2 = 1 ] && cp good.txt "$1" || exit 3');
  await trial.startLocalSweep().result;
  writeFileSync(at("solver.sh"), 'echo new; cp good.txt "$1"');
  const rerun = (...args: string[]) => trial.run("rerun", "--allow-commands", ...args);
  return { ...trial, at, rerun };
}

test("a run is repeated with the code that it had, failed or not, or with today's", async () => {
  const { run, rerun, at, db, startLocalSweep } = await swept({ files: ["good.txt"], env: { LEVEL: "5" } });
  const stale = await startLocalSweep("--format=csv").result;
  expect(stale.stdout).toMatch(/^trial,mine,.*other code; --tag/m);
  const before = readFileSync(db);

  const [refused, kept, failed, repaired, logs] = await Promise.all([
    run("rerun", "1"),
    rerun("1", "--keep", "debug", "--json"),
    rerun("2"),
    rerun("2", "--current", "--json"),
    run("logs", "2"),
  ]);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("--allow-commands") });
  expect(kept.stderr).toContain("old 5\n");
  expect(JSON.parse(kept.stdout)).toMatchObject({
    ...{ cost: ward.cost, feasible: true, same: true },
    command: ["sh", "solver.sh", at("debug/solution.json"), "1", "a b"],
  });
  expect(existsSync(at("debug/files/solver.sh"))).toBe(true);
  expect(failed).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/2 'a b'\nold 5\n.*status 3.*same way/),
  });
  expect(JSON.parse(repaired.stdout)).toMatchObject({ cost: ward.cost, same: false });
  expect(logs.stderr).toContain("$ sh solver.sh solution.json 2 'a b'");
  expect(readFileSync(db).equals(before)).toBe(true);
});

test("code that was not stored, and has changed, does not pass for the old", async () => {
  const { rerun } = await swept({});
  const [old, current] = await Promise.all([rerun("1"), rerun("1", "--current")]);
  expect(old).toMatchObject({ status: 2, stderr: expect.stringMatching(/solver.sh has changed.*--current/) });
  expect(current).toMatchObject({ status: 0, stdout: expect.stringContaining("new\n") });
});

test("our solver repeats a timed run and a counted one to the same bytes", async () => {
  const { run, db } = lab({
    configs: [
      { name: "timed", timeLimit: 0.5 },
      { name: "hot", params: { "ward.startTemperature": 0.3 } },
    ],
  });
  await run("sweep", "trial.yaml");
  const { stdout } = await run("verify", db, "--rerun", "2", "--json");
  expect(JSON.parse(stdout)).toMatchObject({
    checked: 2,
    faults: [],
    reruns: [{ same: true }, { same: true }],
  });
});
