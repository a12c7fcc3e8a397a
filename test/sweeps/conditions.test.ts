import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { usableCores } from "../../packages/disk/src/usable-cores.ts";
import { scripted } from "../../packages/harness/src/testing/ward.ts";
import { changeStore, readStore, storedSweep } from "../../packages/store/src/index.ts";
import { canSeeProcesses, lab } from "./lab.ts";

it.skipIf(!canSeeProcesses || usableCores() < 2)(
  "pinned runs have a core each, their env and a speed",
  async () => {
    const tell =
      'echo $(grep Cpus_allowed_list /proc/self/status | cut -f2) $MINE $OMP_NUM_THREADS > "said-$2"';
    const script = `${tell}; touch "began-$2"; until [ -e go ]; do sleep 0.05; done; cp good.txt "$1"`;
    const config = { ...scripted("a", script), env: { MINE: "x" } };
    const trial = lab({ configs: [config], seeds: 2, deadline: 600 });
    delete trial.env.OMP_NUM_THREADS;
    const said = (seed) => readFileSync(join(trial.folder, `said-${seed}`), "utf8");
    const sweep = (...args) => trial.run("sweep", "trial.yaml", "--allow-commands", ...args);
    const pinned = sweep("--workers=2", "--pin-cores");
    await trial.begun(2);
    trial.letGo();
    expect(await pinned).toMatchObject({ status: 0 });
    expect(said(1) + said(2)).toMatch(/^(\d+) x 1\n(?!\1 )\d+ x 1\n$/);
    expect(trial.select("SELECT count(*) AS runs FROM runs WHERE machine_speed > 0")).toEqual([{ runs: 2 }]);

    trial.edit({ configs: [{ ...config, env: { MINE: "y" } }] });
    expect(await sweep()).toMatchObject({ status: 2, stderr: expect.stringContaining("env was") });

    // As in a sweep that an earlier release began.
    changeStore(trial.db, (db) => db.exec("UPDATE sweep SET sets_thread_variables = 0"));
    trial.edit({ seeds: 3 });
    expect(await sweep("--workers=1")).toMatchObject({ status: 0 });
    expect(said(3)).toMatch(/ x\n$/);
  },
);

it("the sweeps of an earlier release go on without the thread-count variables", () => {
  const path = join(lab().folder, "old.db");
  copyFileSync(new URL("../fixtures/released/8d2b986/results.db", import.meta.url), path);
  expect(readStore(path, (db) => storedSweep(db, "study"))).toMatchObject({ setsThreadVariables: 0 });
});
