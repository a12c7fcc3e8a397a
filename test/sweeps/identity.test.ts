import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ward } from "../../packages/harness/src/testing/ward.ts";
import { lab } from "./lab.ts";

test("a command's sweep grows without repeats, and an edited script joins it only on the user's word", async () => {
  const { folder, spec, startLocalSweep, select } = lab();
  const script = join(folder, "solver.sh");
  const sweep = (rate, ...flags) => {
    const config = `{name: mine, command: [./solver.sh, "{rate}", "{output}"], params: {rate: ${rate}}}`;
    writeFileSync(spec, `instances: ward.json\ntimeLimit: 60\nconfigs: [${config}]`);
    return startLocalSweep(...flags).result;
  };

  writeFileSync(script, "#!/bin/sh\r\n", { mode: 0o755 });
  expect(await sweep("1.0", "--dry-run")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("CRLF"),
  });
  writeFileSync(script, '#!/bin/sh\necho "$1" >> got; cp good.txt "$2"\n');
  expect((await sweep("1.0")).status).toBe(0);

  appendFileSync(script, "# better\n");
  writeFileSync(join(folder, "ward.json"), JSON.stringify(JSON.parse(ward.instanceFile)));
  expect(await sweep("[1.0, 007]")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("solver.sh has changed"),
  });
  expect((await sweep("[1.0, 007]", "--same-solver")).status).toBe(0);

  expect(readFileSync(join(folder, "got"), "utf8")).toBe("1.0\n007\n");
  const runs = select("SELECT config, cost, solver_build FROM runs ORDER BY run_id");
  expect(runs).toMatchObject([
    { config: "mine[rate=1.0]", cost: ward.cost },
    { config: "mine[rate=007]", cost: ward.cost },
  ]);
  expect(runs[0].solver_build).not.toBe(runs[1].solver_build);
});
