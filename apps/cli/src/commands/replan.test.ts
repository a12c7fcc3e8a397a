import { execFile } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { formatInstance, formatSolution, generateWithSolution } from "@ihtc/model";
import { expect, it } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { rolledForward } from "../../../../packages/model/src/testing/rolled-forward.ts";
import { cliPath, ihtc } from "../testing/run-cli.ts";

const { instance, solution } = generateWithSolution({ patients: 20, days: 7 });
const REPLAN = ["replan", "ward.json", "old.json"];

function folderWith(ward = instance) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "ward.json"), formatInstance(ward));
  writeFileSync(join(cwd, "old.json"), formatSolution(instance, solution));
  return cwd;
}

it("runs the manual's walk as it is written", async () => {
  const page = readFileSync(new URL("../../../../docs/replanning.md", import.meta.url), "utf8");
  const blocks = (kind) =>
    [...page.matchAll(new RegExp(`\`\`\`${kind}\\n([^]*?)\`\`\``, "g"))].map(([, text]) => text);
  const script = ['ihtc() { node "$IHTC" "$@"; }', ...blocks("sh")].join("\n");
  const { stdout } = await promisify(execFile)("sh", ["-ec", script], {
    cwd: scratchFolder(),
    env: { ...process.env, IHTC: cliPath },
  });

  // The figures follow the search, which may get better.
  const wording = (text) => text.replace(/\d+/g, "0").replace(/ +/g, " ").trim();
  for (const line of blocks("text")[0].split("\n"))
    expect(wording(stdout)).toContain(wording(line.replace("…", "")));
  expect(stdout).not.toMatch(/^Patients$/m);
});

it("names a conflict, writes the nearest schedule and exits with 1", async () => {
  const patient = solution.admissions.findIndex(Boolean);
  const { id } = instance.patients[patient];
  const incompatibleRooms = [solution.admissions[patient].room];
  const cwd = folderWith({
    ...instance,
    patients: instance.patients.with(patient, { ...instance.patients[patient], incompatibleRooms }),
  });
  const flags = ["--pin", `${id}:room`, "--change-cost", "90", "--moves", "2e4", "--threads", "1", "--json"];
  const { status, stdout } = await ihtc([...REPLAN, "-o", "new.json", ...flags], { cwd });
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    feasible: false,
    conflicts: [expect.stringContaining(`incompatible: ${id} is pinned`)],
    changePrices: { days: 90, rooms: 30, theaters: 9, nurses: 2, calledOff: 180, admitted: 90 },
  });
  const written = JSON.parse(readFileSync(join(cwd, "new.json"), "utf8"));
  expect(written.patients[patient].room).toBe(instance.rooms[incompatibleRooms[0]].id);
});

it("asks for --days-passed where the ward has rolled forward, and then moves nobody", async () => {
  const cwd = folderWith(rolledForward(instance, solution, 2));
  const commands = [
    [...REPLAN, "-o", "new.json", "--moves", "2e4", "--threads", "1", "--change-cost", "1e6", "--json"],
    ["diff", "ward.json", "old.json", "new.json", "--json"],
    ["view", "ward.json", "new.json", "--against", "old.json", "-o", "new.html"],
  ];
  const outputs = [];
  for (const command of commands) {
    expect(await ihtc(command, { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--days-passed 2"),
    });
    outputs.push(await ihtc([...command, "--days-passed", "2"], { cwd }));
  }
  expect(outputs.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(JSON.parse(outputs[1].stdout)).toMatchObject({ patients: [], nurses: [], misfits: [] });
});

it.each([
  ["old.json", "would overwrite the old schedule"],
  ["link.json", "would overwrite the instance"],
])("refuses to write %s", async (output, message) => {
  const cwd = folderWith();
  symlinkSync("ward.json", join(cwd, "link.json"));
  const { status, stderr } = await ihtc([...REPLAN, "-o", output], { cwd });
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});
