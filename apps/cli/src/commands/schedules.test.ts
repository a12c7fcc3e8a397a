import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readSheets } from "@ihtc/disk/spreadsheets";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { edited, sample } from "../../../../packages/model/src/testing/samples.ts";
import { ihtc } from "../testing/run-cli.ts";

/** The small ward, in which p3 goes by `id`, with an old schedule that names a room which is gone. */
function wardFolder(id = "p3") {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "ward.json"), edited("instance", { "patients.3.id": id }));
  writeFileSync(join(cwd, "new.json"), sample("solution").replace('"p3"', JSON.stringify(id)));
  writeFileSync(join(cwd, "old.json"), edited("solution", { "patients.0.room": "r9" }));
  return { cwd, run: (line) => ihtc(line.split(" "), { cwd }) };
}

test("diff prints the changes, in words or as JSON", async () => {
  const { run } = wardFolder();
  expect(await run("diff ward.json old.json new.json")).toEqual({
    status: 0,
    stdout: expect.stringMatching(/room r9 is gone.*p0 moves from room r9 to room r0.*Total cost/s),
    stderr: "",
  });
  expect(JSON.parse((await run("diff ward.json old.json new.json --json")).stdout)).toMatchObject({
    patients: [{ id: "p0", before: { day: 0, room: "r9" }, after: { day: 0, room: "r0" } }],
    nurses: [],
    costs: { PatientDelay: { before: 7, after: 7 } },
  });
});

test("explain takes an id as it is typed, and ends in one sentence", async () => {
  const { run } = wardFolder("007");
  const { stdout } = await run("explain ward.json new.json 007");
  expect(stdout).toMatch(
    /^day 2 {2}surgeon s0 has 0 of the 300 minutes needed\n\n007 is not admitted, .*\.\n$/m,
  );
  expect(JSON.parse((await run("explain ward.json new.json p2 --json")).stdout).days).toMatchObject([
    { day: 0, blockedBy: ["AdmissionDay"], costChange: null },
    { day: 1, blockedBy: [], costChange: 0 },
    { day: 2, blockedBy: ["SurgeonOvertime"], costChange: null },
  ]);
  expect(await run("explain ward.json new.json p9")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no patient "p9"'),
  });
});

test("view writes a workbook in which text stays text, and no format that it does not know", async () => {
  const { cwd, run } = wardFolder("=1+1");
  expect((await run("view ward.json new.json --against old.json -o ward.xlsx")).status).toBe(0);
  const sheets = await readSheets(join(cwd, "ward.xlsx"));
  expect(sheets.map(({ name }) => name)).toEqual(["Admissions", "Beds", "Theaters", "Nurses", "Changes"]);
  expect(JSON.stringify(sheets[0].rows.at(-1))).toContain('"=1+1"');
  expect(await run("view ward.json new.json -o ward.csv")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(".html or .xlsx"),
  });
  expect(readdirSync(cwd)).not.toContain("ward.csv");
});
