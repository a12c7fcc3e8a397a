import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { planner } from "../testing/planned.ts";
import { commandFault } from "./check-command.ts";
import { previewSweep } from "./preview.ts";
import { readSweep } from "./read-sweep.ts";

const CRLF = "#!/bin/sh\r\necho\r\n";

function faultOf(command, script, mode = 0o755) {
  const { write, folder } = planner();
  write("s.sh", script, mode);
  return commandFault(command, folder);
}

test.each([
  [["./other"], "", /no file .*other/],
  [["no-such-program"], "", /no program "no-such-program" on the PATH/],
  [["s.sh"], "#!/bin/sh\n", /Write \.\/s.sh/],
  [["sh s.sh"], "", /each argument its own place/],
  [["./s.sh"], CRLF, /Windows line ends/],
  [["./s.sh"], "#!/usr/bin/env sh\r\n", /Windows line ends/],
  [["sh", "s.sh"], "echo\r\n", /s.sh has Windows line ends/],
  [["./s.sh"], "\ufeff#!/bin/sh\n", /byte order mark/],
  [["./s.sh"], "#!/no/such/python -u\n", /asks for \/no\/such\/python,/],
  [["./s.sh"], "#! /usr/bin/env no-such-python\n", /asks for no-such-python,/],
  [["./s.sh"], "#!/usr/bin/env -S no-such-python -u\n", /asks for no-such-python,/],
  [["sh", "t.sh"], "", /no file .*t.sh for sh to run/],
])("%j with the script %j cannot start", (command, script, fault) => {
  expect(faultOf(command, script)).toMatch(fault);
});

test("a script needs its run bit only if it is the program", () => {
  expect(faultOf(["./s.sh"], "#!/bin/sh\n", 0o644)).toMatch(/not executable. Run chmod/);
  expect(faultOf(["sh", "s.sh"], "#!/bin/sh\n", 0o644)).toBeUndefined();
});

test.each([
  [["./s.sh"], "#!/bin/sh -e\n"],
  [["./s.sh"], "#!/usr/bin/env sh\n"],
  [["./s.sh"], "#!/usr/bin/env -S A=1 sh -e\n"],
  [["./s.sh"], "echo with no first line\n"],
  [[process.execPath, "s.sh"], "// Only a shell minds\r\n"],
  [["sh", "-c", "cp made-later.sh {output}"], ""],
  [["sh", "seed-{seed}.sh"], ""],
])("%j with the script %j can start", (command, script) => {
  expect(faultOf(command, script)).toBeUndefined();
});

const sweepOf = (config) =>
  planner({ configs: [{ name: "mine", command: ["./s.sh", "{output}"], ...config }] });

test("a sweep and its preview are refused before any run is stored", () => {
  const { write, plan, spec, db, select } = sweepOf({
    command: ["./{name}.sh"],
    params: { name: ["s", "t"] },
  });
  write("s.sh", "#!/bin/sh\n", 0o755);
  write("t.sh", CRLF, 0o755);
  expect(() => previewSweep(readSweep(spec), db)).toThrow(/config "mine": .\/t.sh has Windows line ends/);
  expect(existsSync(db)).toBe(false);
  expect(() => plan()).toThrow("Windows line ends");
  expect(select("SELECT * FROM runs")).toEqual([]);
});

test("a command may exist only on other machines, and is not needed once its runs are done", () => {
  const { finish, plan, edit, warnings } = sweepOf({});
  expect(finish({ hasRemoteWorkers: true })).toBe(1);
  expect(warnings).toEqual([expect.stringMatching(/no file .*s.sh.*only workers on other machines/)]);
  expect(plan().done).toBe(1);
  edit({ seeds: 2 });
  expect(finish({ hasRemoteWorkers: true })).toBe(1);
});

test("a shipped script takes its line ends to every machine, but may find its interpreter there", () => {
  const { write, plan } = sweepOf({ files: ["s.sh"] });
  write("s.sh", CRLF, 0o755);
  expect(() => plan({ hasRemoteWorkers: true })).toThrow("Windows line ends");
  write("s.sh", "#!/no/such/python\n");
  expect(plan({ hasRemoteWorkers: true }).missing.get("mine")).toBe(1);
});
