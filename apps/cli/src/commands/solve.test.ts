import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatInstance, generateInstance } from "@ihtc/model";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { ihtc, startIhtc } from "../testing/run-cli.ts";

const ward = generateInstance({ patients: 30, days: 7 });
const quick = ["--moves", "200000", "--threads", "1"];

function folderWith(instance = ward) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "ward.json"), formatInstance(instance));
  return {
    cwd,
    run: (...args) => ihtc(args, { cwd }),
    read: (file) => readFileSync(join(cwd, file), "utf8"),
  };
}

it("writes a solution that validates to the cost that it reports, above the bound", async () => {
  const { run } = folderWith();
  const solved = await run("solve", "ward.json", ...quick, "--json");
  // A slow machine may get as far as a line of progress.
  expect(solved).toMatchObject({ status: 0, stderr: expect.stringMatching(/^(\d+% .*\n)*$/) });
  const { cost, ...outcome } = JSON.parse(solved.stdout);
  expect(outcome).toMatchObject({ feasible: true, moves: 200_000, seconds: expect.any(Number) });
  expect((await run("validate", "ward.json", "sol_ward.json")).stdout).toContain(`Total cost = ${cost}\n`);

  const bounded = JSON.parse(
    (await run("bound", "ward.json", "sol_ward.json", "--time-limit", "4", "--json")).stdout,
  );
  expect(bounded.bound).toBeGreaterThan(0);
  expect(bounded.gap).toBeCloseTo((100 * (cost - bounded.bound)) / cost);
  expect(bounded.gap).toBeGreaterThanOrEqual(0);
});

it("replays a timed run to the same bytes", async () => {
  const { run, read } = folderWith();
  await run(
    "solve",
    "ward.json",
    "--time-limit",
    "2",
    "--param",
    "ward.share=0.3",
    "-o",
    "a.json",
    "--record",
    "run.json",
  );
  expect((await run("solve", "ward.json", "--replay", "run.json", "-o", "b.json")).stderr).not.toContain(
    "warning",
  );
  expect(read("b.json")).toBe(read("a.json"));
});

it("has saved a solution by its first progress line, and writes its best on SIGTERM", async () => {
  const { cwd, run } = folderWith();
  const { child, result } = startIhtc(["solve", "ward.json", "--threads", "1", "--time-limit", "300"], {
    cwd,
  });
  await once(child.stderr, "data");
  await expect.poll(() => existsSync(join(cwd, "sol_ward.json")), { timeout: 30_000 }).toBe(true);
  child.kill("SIGTERM");
  const { status, stdout, stderr } = await result;
  expect(status).toBe(0);
  expect(stdout).toContain("Interrupted");
  expect(stderr).not.toContain("\u001b");
  const [, cost] = stdout.match(/cost (\d+)/);
  expect((await run("validate", "ward.json", "sol_ward.json")).stdout).toContain(`Total cost = ${cost}\n`);
});

it("writes the least infeasible solution, names the cause and exits 1", async () => {
  const stuck = {
    ...ward.patients[0],
    mandatory: true,
    dueDay: 6,
    incompatibleRooms: [...ward.rooms.keys()],
  };
  const { run } = folderWith({ ...ward, patients: ward.patients.with(0, stuck) });
  const { status, stderr } = await run("solve", "ward.json", ...quick);
  expect(status).toBe(1);
  expect(stderr).toContain(`mandatory patient ${stuck.id} has no compatible room`);
  expect((await run("validate", "ward.json", "sol_ward.json")).stdout).toContain("Total violations = 1\n");
});

it.each([
  [["-o", "ward.json/out.json"], "ward.json/out.json"],
  [["-o", "ward.json"], "would overwrite the instance"],
  [["--param", "ward.shair=0.5"], "did you mean ward.share?"],
  [["--param", "hot"], "KEY=VALUE"],
  [["--replay", "ward.json"], "not a file written by --record"],
  [["--moves", "5", "--time-limit", "5"], "mutually exclusive"],
])("refuses %j before it searches", async (args, message) => {
  const { status, stderr } = await folderWith().run("solve", "ward.json", ...args);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

it("refuses a replay record from a later version", async () => {
  const { cwd, run } = folderWith();
  writeFileSync(join(cwd, "run.json"), '{"format": "ihtc-replay", "version": 99}');
  expect((await run("solve", "ward.json", "--replay", "run.json")).stderr).toContain("upgrade ihtc");
});

it("lists the parameters", async () => {
  const rows = JSON.parse((await ihtc(["params", "--format", "json"])).stdout);
  expect(rows).toContainEqual(expect.objectContaining({ name: "ward.share", range: "0 to 0.95" }));
});
