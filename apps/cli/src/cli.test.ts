import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../packages/disk/src/testing/files.ts";
import { cliPath, ihtc, startIhtc } from "./testing/run-cli.ts";

const GENERATE = ["generate", "--patients", "3", "--days", "2"];

test("every command's help has an example", async () => {
  const { stdout } = await ihtc(["--help"]);
  const commands = Array.from(stdout.matchAll(/^ {2}ihtc (\w+)/gm), ([, command]) => command);
  expect(commands).toEqual(expect.arrayContaining(["solve", "validate", "completion"]));
  for (const command of commands) {
    const help = await ihtc([command, "--help"]);
    expect.soft(help, command).toEqual({
      status: 0,
      stdout: expect.stringMatching(`Examples:\n  # .*\n.*ihtc ${command}`),
      stderr: "",
    });
  }
});

test("a copy of dist/ alone says what it lacks", () => {
  const cwd = scratchFolder({ "results.db": "" });
  cpSync(dirname(cliPath), `${cwd}/dist`, { recursive: true });
  for (const args of [
    ["worker", "ipc://socket"],
    ["status", "--db=results.db"],
  ]) {
    const options = { cwd, encoding: "utf8", env: {} } as const;
    expect(spawnSync(process.execPath, ["dist/main.js", ...args], options)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /incomplete. Cannot find \w+ '(zeromq|better-sqlite3).*\s+A copy of dist/,
      ),
    });
  }
});

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8"));
  expect((await ihtc(["--version"])).stdout).toBe(`${version}\n`);
});

test.each([
  [[], "Name a command"],
  [["valdate"], "Did you mean validate?"],
  [["frobnicate"], 'Unknown command: frobnicate\n  Run "ihtc --help"'],
  [["validate", "only-one"], 'Run "ihtc validate --help"'],
  [[...GENERATE, "--sede", "1"], "Unknown argument: sede"],
  [[...GENERATE, "--seed", "1,5"], '--seed must be a whole number of at least 0, not "1,5"'],
  [[...GENERATE, "--seed="], "seed"],
  [[...GENERATE, "-o"], "Not enough arguments"],
  [[...GENERATE, "--no-output"], "--output needs a value"],
  [[...GENERATE, "-o", "ward.csv"], "cannot write .csv"],
  [["report", "-o", "report.pdf"], "cannot write .pdf. Name a file that ends in .html"],
  [["compare", "--db", "a.db", "--db", "b.db"], "--db names both a.db and b.db"],
])("%j is a usage error, without a stack trace", async (args, message) => {
  const { status, stdout, stderr } = await ihtc(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("of a flag that is given twice, the last counts, with a warning if they differ", async () => {
  const { stdout, stderr } = await ihtc([...GENERATE, "--days", "1", "--patients", "3"]);
  expect(JSON.parse(stdout).days).toBe(1);
  expect(stderr).toBe("warning: --days takes one value, so 1 counts and 2 does not\n");
});

test("a reader that leaves early is no error", async () => {
  const { child, result } = startIhtc(["generate", "--patients", "500", "--days", "14"]);
  child.stdout.destroy();
  expect(await result).toMatchObject({ status: 0, stderr: "" });
});

test("completion offers commands and flags", async () => {
  const env = { ...process.env, SHELL: "/bin/bash" };
  const offers = async (...words) =>
    (await ihtc(["--get-yargs-completions", "ihtc", ...words], { env })).stdout.split("\n");
  expect((await ihtc(["completion"], { env })).stdout).toMatch(
    /\(ihtc --get-yargs-completions[\s\S]*complete .* ihtc/,
  );
  expect(await offers("")).toContain("validate");
  expect(await offers("generate", "--")).toContain("--patients");
  expect(await offers("validate", "")).not.toContain("--json");
});
