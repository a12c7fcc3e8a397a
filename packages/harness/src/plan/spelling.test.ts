import { fillPlaceholders } from "@ihtc/basics";
import { expect, test } from "vitest";
import { planner } from "../testing/planned.ts";
import { readSweep } from "./read-sweep.ts";

const IN_JSON = ["1.0", "-0", "1e3", "1E+3", "0.0000001", "12345678901234567891", "1e999", "7", "true"];
const IN_YAML = [...IN_JSON, "007", "0x10", "0o17", "+1", ".5", "5.", ".inf", "1_000", "yes", "True"];
const HEAD = "instances: ward.json\nmoves: 1\nconfigs:\n";

const argumentsOf = (spec) =>
  readSweep(spec).configs.map(({ command, givenParams }) => fillPlaceholders(command, givenParams).slice(1));

test.each([
  ["s.yaml", IN_YAML],
  ["s.json", IN_JSON],
])("in %s, a command gets its parameters and its arguments as they are written", (name, values) => {
  const config = `{"name": "1.0 // 2", "command": ["echo", "{x}", ${values.join(", ")}], "params": {"x": [${values.join(", ")}]}}`;
  const text =
    name === "s.json"
      ? `{"instances": "ward.json", "moves": 1.0, "configs": [${config}]}`
      : `${HEAD}- ${config}`;
  expect(argumentsOf(planner().write(name, text))).toEqual(values.map((value) => [value, ...values]));
});

test("aliases, merged keys and files of parameters keep the spelling too", () => {
  const { write } = planner();
  write("tuned/best.yaml", "x: 2.50");
  const spec = write(
    "s.yaml",
    `${HEAD}- &a {name: a, command: &c [echo, 1.0, "{x}"], params: {x: &x 010}}
- {<<: *a, name: b}
- {name: c, command: *c, params: {x: [*x]}}
- {name: d, command: *c, params: tuned/best.yaml}`,
  );
  expect(argumentsOf(spec).join(" ")).toBe("1.0,010 1.0,010 1.0,010 1.0,2.50");
});

test("names show what a command gets, and analyses still see numbers", () => {
  const { write, plan, select } = planner();
  plan(
    {},
    write(
      "s.yaml",
      `${HEAD}- {name: m, command: [echo, "{x}"], params: {x: [0.5, 1.0, 12345678901234567891]}}`,
    ),
  );
  expect(select("SELECT config, value FROM config_params ORDER BY value")).toEqual([
    { config: "m[x=0.5]", value: 0.5 },
    { config: "m[x=1.0]", value: 1 },
    { config: "m[x=12345678901234567891]", value: "12345678901234567891" },
  ]);
});

test("our solver takes numbers, from the sweep file or from a file of parameters", () => {
  const { write } = planner();
  write("best.yaml", "ward.startTemperature: 1.0");
  const spec = write(
    "s.yaml",
    `${HEAD}- {name: a, params: {ward.startTemperature: [1.0]}}\n- {name: b, params: best.yaml}`,
  );
  expect(readSweep(spec).configs).toMatchObject([
    { name: "a[ward.startTemperature=1]", givenParams: { "ward.startTemperature": 1 } },
    { name: "b", givenParams: { "ward.startTemperature": 1 } },
  ]);
});

test("a file of parameters must exist, and may not change under a config", () => {
  const { write, finish } = planner({ configs: [{ name: "tuned", params: "best.yaml" }] });
  expect(() => finish()).toThrow(/config "tuned": .*best.yaml cannot be read/);
  write("best.yaml", "ward.share: 0.3");
  finish();
  write("best.yaml", "ward.share: 0.4");
  expect(() => finish()).toThrow("ward.share was 0.3, and is now 0.4");
});
