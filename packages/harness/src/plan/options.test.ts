import { fillPlaceholders } from "@ihtc/basics";
import { expect, test } from "vitest";
import { planner } from "../testing/planned.ts";
import { readSweep } from "./read-sweep.ts";

const command = ["echo", "{output}", "{options}"];

function read(config, files = {}) {
  const { write, spec } = planner({ configs: [{ name: "mine", ...config }] });
  for (const [name, text] of Object.entries(files)) write(name, text);
  return readSweep(spec).configs;
}

const linesOf = (configs) =>
  configs.map(({ name, command, givenParams }) =>
    [name, ...fillPlaceholders(command, givenParams).slice(2)].join(" "),
  );

test("{options} gives each parameter that has no placeholder, and a flag only if it is true", () => {
  const params = { fast: [true, false], own: 1, unused: "", text: "{seed}" };
  expect(linesOf(read({ command: [...command, "-x{own}"], params }))).toEqual([
    "mine[fast=true] --fast --text {seed} -x1",
    "mine[fast=false] --text {seed} -x1",
  ]);
});

test("a parameter called options keeps the placeholder", () => {
  expect(linesOf(read({ command, params: { options: "-v" } }))).toEqual(["mine -v"]);
  expect(() => read({ command, params: { options: "-v", other: 1 } })).toThrow("has no {other}");
});

test("later entries of params win, and may be axes", () => {
  const configs = read(
    { command, params: ["best.yaml", { noise: [8, 9.5] }] },
    { "best.yaml": "noise: 1\nrate: 0.50" },
  );
  expect(linesOf(configs)).toEqual([
    "mine[noise=8] --noise 8 --rate 0.50",
    "mine[noise=9.5] --noise 9.5 --rate 0.50",
  ]);
});

test("ablate puts back each parameter of a command that makes a difference", () => {
  const params = { noise: 8, rate: 1, added: true, quiet: false };
  const configs = read(
    { command, params, ablate: "usual.yaml" },
    { "usual.yaml": "noise: 2\nrate: 1\ngone: 3" },
  );
  expect(linesOf(configs)).toEqual([
    "mine --added --noise 8 --rate 1",
    "mine[-added] --noise 8 --rate 1",
    "mine[-gone] --added --gone 3 --noise 8 --rate 1",
    "mine[-noise] --added --noise 2 --rate 1",
  ]);
});

test("ablate: true puts back the defaults of our solver", () => {
  const [{ params: defaults }] = read({});
  const params = { "ward.share": 0.123, "care.nurseMoves": defaults["care.nurseMoves"] };
  expect(read({ params, ablate: true })).toMatchObject([
    { name: "mine" },
    { name: "mine[-ward.share]", params: defaults },
  ]);
});

test.each([
  [{ command: ["sh", "-c", "solve {output} {options}"] }, "{options} must be a whole argument"],
  [{ command: ["echo", "{option}"] }, "Did you mean {options}?"],
  [{ command, ablate: true }, "ablate: true is for our solver"],
  [{ ablate: "missing.yaml" }, /ablate: .*missing.yaml cannot be read/],
  [{ params: [[1]] }, "expected parameters with their values"],
])("refuses %j", (config, complaint) => {
  expect(() => read(config)).toThrow(complaint);
});
