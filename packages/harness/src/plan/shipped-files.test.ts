import { execFileSync } from "node:child_process";
import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "@ihtc/disk";
import { expect, test } from "vitest";
import { planner } from "../testing/planned.ts";
import { readSweep } from "./read-sweep.ts";
import { MAX_SHIPPED_BYTES, MAX_SHIPPED_FILES } from "./shipped-files.ts";

function solver() {
  const { write, edit, folder } = planner();
  write("own/run.sh", "#!/bin/sh\n", 0o755);
  write("own/lib/deep/moves.py", "moves");
  const filesOf = (files, config = {}) => {
    const configs = [{ name: "mine", command: ["./run.sh", "{output}"], files, ...config }];
    const spec = write("own/s.json", JSON.stringify({ instances: "../ward.json", moves: 1, configs }));
    return readSweep(spec).configs[0].files;
  };
  const link = (target, path) => symlinkSync(target, join(folder, "own", path));
  return { write, edit, folder, filesOf, link };
}

test("folders are read whole, each file once, and the files that the command names go too", () => {
  const { filesOf, link } = solver();
  link("deep/moves.py", "lib/alias.py");
  expect(filesOf(["./lib/", "lib\\deep"])).toEqual([
    { path: "lib/alias.py", sha256: sha256("moves"), executable: false, bytes: Buffer.from("moves") },
    { path: "lib/deep/moves.py", sha256: sha256("moves"), executable: false, bytes: Buffer.from("moves") },
    expect.objectContaining({ path: "run.sh", executable: true }),
  ]);
});

test.each([
  [["../ward.json"], {}, /files: ..\/ward.json must be a path that stays below/],
  [["lib/../../good.txt"], {}, /stays below/],
  [["lib"], { command: ["cp", "../good.txt", "{output}"] }, /good.txt must be a path that stays below/],
  [["."], {}, /name the solver's own files/],
  [["lbi"], {}, /config "mine": files: lbi cannot be read: there is no such file/],
  [["lib"], { command: undefined }, /no command to use them/],
  [["lib"], { command: ["sh", "{script}"], params: { script: "run.sh" } }, /names run.sh.*Add it to files/],
])("%j with %j is refused", (files, config, message) => {
  expect(() => solver().filesOf(files, config)).toThrow(message);
});

test("no absolute path or link leads out of the folder, or round in a circle", () => {
  const { filesOf, link, folder } = solver();
  expect(() => filesOf([join(folder, "good.txt")])).toThrow("stays below");
  link("../../../good.txt", "lib/deep/out");
  expect(() => filesOf("lib")).toThrow(/lib.deep.out is a link to .*good.txt, outside/);
  link("..", "lib/back");
  expect(() => filesOf("lib")).toThrow("lib/back is a link to a folder that holds it");
});

test("a pipe is refused, not waited on", () => {
  const { filesOf, folder } = solver();
  execFileSync("mkfifo", [join(folder, "own/lib/pipe")]);
  expect(() => filesOf("lib")).toThrow("lib/pipe is neither a file nor a folder");
});

test("the size and the number of files have limits", () => {
  const { filesOf, write } = solver();
  truncateSync(write("own/model.bin", ""), MAX_SHIPPED_BYTES + 1);
  expect(() => filesOf("model.bin")).toThrow("with model.bin they pass the limit of 64 MB");
  for (let index = 0; index < MAX_SHIPPED_FILES; index++) write(`own/lib/${index}`, "");
  expect(() => filesOf("lib")).toThrow("the limit of 1,000 files");
});
