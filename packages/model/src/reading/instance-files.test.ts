import { basename, dirname } from "node:path";
import { sha256 } from "@ihtc/disk";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { officialData, officialPath } from "../../../../test/official-data.ts";
import { refusal, scratchFolder } from "../../../disk/src/testing/files.ts";
import { findInstanceFiles } from "./instance-files.ts";

const zipOf = (names, options = {}) =>
  zipSync(Object.fromEntries(names.map((name) => [name, strToU8(name)])), options);
const names = (patterns, files) => findInstanceFiles(patterns, scratchFolder(files)).map(({ name }) => name);

const FILES = {
  "data/w10.json": "10",
  "data/w2.JSON": "2",
  "data/sol_w2.json": "",
  "data/._w2.json": "",
  "data/notes.txt": "",
};

test.each([["data"], ["data/"], ["data/*"], ["data\\w*"], ["d*"], ["."]])(
  "%s finds the instances, in natural order",
  (pattern) => {
    expect(names([pattern], FILES)).toEqual(["w2", "w10"]);
  },
);

test("a file that is named twice counts once, but two files may not share a name", () => {
  expect(names(["data/w10.json", "data"], FILES)).toEqual(["w10", "w2"]);
  expect(refusal(() => names(["data", "w10.json"], { ...FILES, "w10.json": "other" }))).toContain(
    "both called w10",
  );
});

test("a name that looks like a glob is a name first, and a base folder is never a glob", () => {
  const folder = scratchFolder({ "runs [old]/a[1].json": "x" });
  expect(findInstanceFiles(["a[1].json", "*.json"], `${folder}/runs [old]`)).toMatchObject([
    { name: "a[1]", sha256: sha256("x") },
  ]);
  expect(findInstanceFiles([`${basename(folder)}/runs [old]`], dirname(folder))).toHaveLength(1);
});

test("a zip gives its instances by their bare names, without the Mac's additions", () => {
  const zip = zipOf([
    "set/b.json",
    "../../a.json",
    "c\\d.json",
    "__MACOSX/set/b.json",
    "set/._b.json",
    "README",
  ]);
  expect(names(["set.zip"], { "set.zip": zip })).toEqual(["a", "b", "d"]);
});

test("what finds nothing says why", () => {
  expect(refusal(() => names(["i01.json"], {}))).toContain("no such file");
  expect(refusal(() => names(["*.json"], {}))).toContain("matches no file");
  expect(refusal(() => names(["."], { "sol_a.json": "" }))).toContain("taken for solutions");
});

test("a zip that is cut short or altered is refused", () => {
  const zip = Buffer.from(zipOf(["a.json"], { level: 0 }));
  expect(refusal(() => names(["a.zip"], { "a.zip": zip.subarray(0, -30) }))).toContain(
    "damaged or incomplete",
  );
  zip[zip.indexOf("a.jsona.json") + 8]++;
  expect(refusal(() => names(["a.zip"], { "a.zip": zip }))).toContain("a.json: the entry is damaged");
});

test.skipIf(!officialData)("the official zips hold the same files as the official folder", () => {
  const hashes = (pattern) =>
    findInstanceFiles([pattern], officialPath("ihtc2024")).map((file) => `${file.name} ${file.sha256}`);
  expect(hashes("archives")).toEqual(hashes("instances").filter((file) => !file.startsWith("toy")));
});
