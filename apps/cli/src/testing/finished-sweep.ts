import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFileAtomic } from "@ihtc/disk";
import { formatInstance, generateInstance } from "@ihtc/model";
import { afterAll, beforeAll, expect } from "vitest";
import { ihtc } from "./run-cli.ts";

/**
 * Really runs a sweep called "trial" before the file's tests, on the instances wards/w1.json and wards/w2.json.
 * `run` and `json` then call the CLI in the sweep's folder, where the database is at its default path.
 */
export function useFinishedSweep(spec, status = 0) {
  const folder = mkdtempSync(join(tmpdir(), "ihtc-"));
  const run = (...args) => ihtc(args, { cwd: folder });
  beforeAll(async () => {
    for (const seed of [1, 2]) {
      const instance = generateInstance({ patients: 25, days: 7, seed });
      writeFileAtomic(join(folder, `wards/w${seed}.json`), formatInstance(instance));
    }
    const sweep = { name: "trial", instances: ["wards"], seeds: 1, threads: 1, retries: 0, ...spec };
    writeFileSync(join(folder, "trial.yaml"), JSON.stringify(sweep));
    expect(await run("sweep", "trial.yaml", "--workers", "1", "--allow-commands")).toMatchObject({ status });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return {
    path: (...parts) => join(folder, ...parts),
    run,
    json: async (...args) => JSON.parse((await run(...args, "--format", "json")).stdout),
  };
}

/** A config whose solver says `message` and crashes. */
export function crashing(name, message) {
  const script = "console.error(process.argv[1]); process.exit(3)";
  return {
    name,
    command: [process.execPath, "-e", script, message, "{instance}", "{output}"],
    timeLimit: 60,
  };
}
