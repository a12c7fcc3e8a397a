import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { expectOneResultPerRun } from "../../packages/harness/src/testing/coordinate.ts";
import { canSeeProcesses, lab } from "./lab.ts";

// Shell scripts stand in for Slurm here. `pnpm trial:slurm` goes through the real one.
function cluster(sbatch: string) {
  const trial = lab({ seeds: 2 });
  const bin = join(trial.folder, "bin");
  mkdirSync(bin);
  for (const [name, script] of Object.entries({ sbatch, scancel: "", squeue: "echo 42_1" })) {
    writeFileSync(
      join(bin, name),
      `#!/bin/sh\nprintf '%s\\n' "$@" > ${name}.args\nenv > ${name}.env\n${script}\n`,
      {
        mode: 0o755,
      },
    );
  }
  trial.env.PATH = `${bin}:${process.env.PATH}`;
  const sweep = (...args) =>
    trial.run("sweep", "trial.yaml", "--slurm=3", "--listen=tcp://127.0.0.1:*", ...args);
  return { trial, sweep, read: (name) => readFileSync(join(trial.folder, name), "utf8") };
}

describe.skipIf(!canSeeProcesses)("ihtc sweep --slurm", () => {
  test("submits an array with the user's options and a key in the script, and cancels it at the end", async () => {
    const { trial, sweep, read } = cluster("cat > job.sh; sh job.sh > job.log 2>&1 & echo '42;cluster'");
    trial.env.SCANCEL_PARTITION = "short";
    expect((await sweep("--sbatch=--partition=long", "--sbatch=--comment=a b")).status).toBe(0);
    expectOneResultPerRun(trial, 2);
    expect(read("sbatch.args")).toMatch(
      /--array=1-3\n--cpus-per-task=1\n[\s\S]*--partition=long\n--comment=a b\n$/,
    );
    const [, secretKey] = /"secretKey": "(.{40})"/.exec(read("job.sh"));
    expect(read("sbatch.args")).not.toContain(secretKey);
    expect(read("sbatch.args")).toContain(`--output=${trial.folder}/slurm/%A_%a.log`);
    expect(read("scancel.args")).toBe("--clusters=cluster\n--quiet\n42\n");
    expect(read("scancel.env")).not.toContain("SCANCEL_");
    await trial.expectNothingLeft();
  });

  test("passes on the complaint of sbatch", async () => {
    const { sweep } = cluster("echo 'invalid partition specified' >&2; exit 1");
    expect(await sweep()).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/sbatch failed: invalid partition/),
    });
  });
});
