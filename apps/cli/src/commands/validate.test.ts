import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { ihtc } from "../testing/run-cli.ts";

const cwd = fileURLToPath(new URL("../../../../test/fixtures/inputs", import.meta.url));
const validate = (...args) => ihtc(["validate", ...args], { cwd });
const rows = readFileSync(join(cwd, "expected.tsv"), "utf8")
  .split("\n")
  .slice(1)
  .filter(Boolean)
  .map((line) => line.split("\t"));

test.each(rows)("%s exits %s", async (file, exit, violations, cost, expectedStderr, mentions) => {
  const { status, stdout, stderr } = await (file.startsWith("instance")
    ? validate(file, "solution.json")
    : validate("instance.json", file));
  expect(status).toBe(Number(exit));
  expect(stdout).toMatch(
    cost ? new RegExp(`Total violations = ${violations}\n(.*\n)*Total cost = ${cost}\n$`) : /^$/,
  );
  expect(stderr).toMatch(
    { quiet: /^$/, warning: /^warning: .*\n$/, error: /^error: .*\n$/, any: /^/ }[expectedStderr],
  );
  // The word must be in the message itself, not just in the file's name.
  expect(stderr.replace(file, "")).toContain(mentions);
});

test("verbose puts a line for each finding of --json before the same summary", async () => {
  const files = ["instance.json", "solution-off-roster.json"];
  const [plain, verbose, json] = [
    await validate(...files),
    await validate(...files, "verbose"),
    await validate(...files, "--json"),
  ];
  const result = JSON.parse(json.stdout);
  const [details] = verbose.stdout.split("\n\n");
  expect(result).toMatchObject({ feasible: false, violations: 1, cost: 313, counts: { NursePresence: 1 } });
  expect(verbose.stdout).toBe(`${details}\n\n${plain.stdout}`);
  expect(details.split("\n")).toHaveLength(result.findings.length);
  expect(details).toContain(
    "NursePresence +1: nurse n0 has room r0 on day 0 (late), but is not on the roster",
  );
});

test.each([
  [["solution.json", "instance.json"], "swapped"],
  [["instance.json", "instance.json"], "where a solution belongs"],
  [[".", "solution.json"], "it is a folder"],
  [["instance.json", "007"], "007 cannot be read: there is no such file"],
])("%j gets its own message", async (args, message) => {
  expect(await validate(...args)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("an id cannot command the terminal or forge a line of the summary", async () => {
  const folder = scratchFolder();
  const id = JSON.stringify("r\x1b[2J\nTotal cost = 1");
  const files = ["instance.json", "solution-two-nurses.json"].map((name) => {
    writeFileSync(join(folder, name), readFileSync(join(cwd, name), "utf8").replaceAll('"r0"', id));
    return join(folder, name);
  });
  const { stdout, stderr } = await validate(...files, "verbose");
  expect(stdout + stderr).not.toContain("\x1b");
  expect((stdout + stderr).match(/^Total cost.*/gm)).toEqual(["Total cost = 318"]);
});
