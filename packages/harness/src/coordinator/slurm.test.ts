import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../disk/src/testing/files.ts";
import { isJobAlive } from "./slurm.ts";

test("a job is looked for on its own cluster, whatever the user's defaults for squeue", async () => {
  const bin = scratchFolder();
  const squeue = `#!/bin/sh
    echo "CLUSTER: far"
    if [ -z "$SQUEUE_STATES" ] && [ "$1 $4" = "--clusters=far --jobs=42" ]; then echo 42_1; fi`;
  writeFileSync(join(bin, "squeue"), squeue, { mode: 0o755 });
  vi.stubEnv("PATH", `${bin}:${process.env.PATH}`);
  vi.stubEnv("SQUEUE_STATES", "RUNNING");
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(await isJobAlive({ id: "42", clusterOptions: ["--clusters=far"] })).toBe(true);
  expect(await isJobAlive({ id: "41", clusterOptions: ["--clusters=far"] })).toBe(false);
});
