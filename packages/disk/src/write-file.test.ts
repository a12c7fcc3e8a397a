import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { refusal, scratchFile, scratchFolder } from "./testing/files.ts";
import { assertWritable, writeFileAtomic } from "./write-file.ts";

test("makes missing folders, and leaves nothing but the file", () => {
  const folder = join(scratchFolder(), "a", "b");
  assertWritable(join(folder, "out.json"));
  expect(readdirSync(folder)).toEqual([]);
  writeFileAtomic(join(folder, "out.json"), "new");
  expect(readdirSync(folder)).toEqual(["out.json"]);
});

test("replaces a file as a whole, through a link, and keeps its mode", () => {
  const path = scratchFile("out.json", "old");
  chmodSync(path, 0o600);
  symlinkSync(path, `${path}.link`);
  const before = statSync(path);
  writeFileAtomic(`${path}.link`, "new");
  expect(readFileSync(path, "utf8")).toBe("new");
  expect(lstatSync(`${path}.link`).isSymbolicLink()).toBe(true);
  expect(statSync(path).mode).toBe(before.mode);
  expect(statSync(path).ino).not.toBe(before.ino);
});

test("says why a path cannot be written", () => {
  const folder = scratchFolder({ file: "" });
  expect(refusal(() => assertWritable(folder))).toContain("it is a folder");
  expect(refusal(() => assertWritable(join(folder, "file", "out.json")))).toContain(
    "is a file, not a folder",
  );
  expect(refusal(() => writeFileAtomic("", "x"))).toContain("is empty");
});
