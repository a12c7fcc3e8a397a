import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@ihtc/basics";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { officialData, officialPath } from "../../../../test/official-data.ts";
import { project } from "../testing/ward.ts";
import { readSweep } from "./read-sweep.ts";

const SAMPLE = `name: cooling
instances: ["*.json"]
seeds: 3
timeLimit: 60
configs:
  - name: default
  - name: hot
    params: { ward.startTemperature: [0.1, 0.2] }
  - name: other
    command: [./solver, "{instance}", "{output}", --depth, "{depth}", "{mode}", 1.50]
    params: { mode: [a, b], depth: [1, 2] }
    moves: 1e6
    threads: 2
`;

function read(text, options?) {
  const { spec } = project();
  writeFileSync(spec, text);
  return readSweep(spec, options);
}

test("lists expand to a grid, and a config may have its own budget", () => {
  const { name, instances, seeds, configs } = read(SAMPLE);
  expect({ name, seeds, instances }).toMatchObject({
    name: "cooling",
    seeds: [1, 2, 3],
    instances: [{ name: "ward" }],
  });
  expect(configs.map((config) => config.name)).toEqual([
    "default",
    "hot[ward.startTemperature=0.1]",
    "hot[ward.startTemperature=0.2]",
    "other[depth=1,mode=a]",
    "other[depth=1,mode=b]",
    "other[depth=2,mode=a]",
    "other[depth=2,mode=b]",
  ]);
  expect(configs[2]).toMatchObject({
    family: "hot",
    timeLimit: 60,
    deadline: 68,
    params: { "ward.startTemperature": 0.2 },
  });
  expect(configs[3]).toMatchObject({ timeLimit: null, moves: 1e6, threads: 2 });
  expect(configs[3].command.at(-1)).toBe("1.50");
});

test("only the instances and a budget are required", () => {
  expect(read("instances: ward.json\nmoves: 10")).toMatchObject({
    name: "trial",
    seeds: [1],
    configs: [{ name: "default", threads: 1 }],
  });
});

test("numbers may be in quotes", () => {
  expect(read('instances: ward.json\nmoves: "10"\nseeds: "2"')).toMatchObject({
    seeds: [1, 2],
    configs: [{ moves: 10 }],
  });
});

test("a file saved by Windows reads the same", () => {
  const saved = Buffer.from(`\ufeff${SAMPLE.replaceAll("\n", "\r\n")}`, "utf16le");
  expect(read(saved).configs).toEqual(read(SAMPLE).configs);
});

test.each([
  ["timeLimit: 60", "timelimit: 60", /line 4.*unknown key "timelimit".*did you mean "timeLimit"/],
  ["    params: { ward", "    parms: { ward", /unknown key "parms" in configs\[1\].*"params"/],
  ["startTemperature", "startTemprature", /config "hot".*did you mean ward.startTemperature/],
  ["[0.1, 0.2]", "[0.1, -3]", /config "hot".*ward.startTemperature/],
  ["[a, b]", '[a, "b\\0"]', /cannot hold a NUL/],
  ["[0.1, 0.2]", "[0.1, 0.1]", /two called "hot\[ward.startTemperature=0.1\]"/],
  ["ward.startTemperature: [0.1, 0.2]", "ward: { startTemperature: 0.1 }", /full name on one line/],
  ["name: default", "name: twin\n  - name: twin", /two called "twin"/],
  ["timeLimit: 60", "", /config "default": it has no budget/],
  ["timeLimit: 60", "timeLimit: 60\nmoves: 5", /either timeLimit or moves/],
  ["timeLimit: 60", "timeLimit: 60\ndeadline: 30", /must be longer than its timeLimit/],
  ["timeLimit: 60", "timeLimit: 10m", /timeLimit is "10m", but must be a number/],
  ["seeds: 3", "seeds: [4, 4]", /4 is listed twice/],
  ["seeds: 3", "seeds: 0", /seeds.*at least 1/],
  ['"*.json"', "missing/*.json", /instances: missing\/\*.json matches no file/],
  ['"*.json"', "good.txt", /good.txt/],
  ['"{instance}"', "{instance}", /Put a placeholder in quotes/],
  ["{output}", "{ouptut}", /Did you mean \{output\}/],
  ["{instance}", "{timeLimit}", /its budget has no timeLimit/],
  ['"{mode}", ', "", /has no \{mode\}/],
  [/command: .*/, "command: ./solver --fast", /a list of arguments/],
  ["seeds: 3", "seeds: 1000000000", /7,000,000,000 runs .*the limit for one sweep is 1,000,000/],
  ["mode: [a, b]", Array.from({ length: 60 }, (_, i) => `p${i}: [1, 2, 3]`).join(", "), /runs .*the limit/],
  [
    "mode: [a, b]",
    Array.from({ length: 14 }, (_, i) => `p${i}: [1, 2]`).join(", "),
    /configs, but the limit/,
  ],
])("%s turned into %s is refused with the cause", (right, wrong, message) => {
  expect(() => read(SAMPLE.replace(right, wrong))).toThrow(message);
});

test("a command that is never told where to write gets a warning", () => {
  const warnings = [];
  read(SAMPLE.replace('"{output}", ', ""), { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringMatching(/config "other": its command has no \{output\}/)]);
});

test("a damaged file gives a sweep or our own error", () => {
  const { spec } = project();
  const scraps = fc.constantFrom(
    "",
    "[",
    "{}",
    "~",
    "-1",
    "1e999",
    ": ",
    "\n",
    "*a",
    "&a ",
    "__proto__",
    "\0",
    '"',
  );
  fc.assert(
    fc.property(fc.nat(SAMPLE.length), fc.nat(12), scraps, (at, length, scrap) => {
      // The instances line stays whole, so that no damage can point it outside the folder.
      const from = Math.max(at, SAMPLE.indexOf("seeds"));
      writeFileSync(spec, SAMPLE.slice(0, from) + scrap + SAMPLE.slice(from + length));
      try {
        expect(readSweep(spec).configs.length).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe.skipIf(!officialData)("official data", () => {
  test("a zip is a set of instances", () => {
    const zip = join(officialPath("ihtc2024/archives"), "ihtp_small.zip");
    const { instances } = readSweep(project({ instances: [zip] }).spec);
    expect(instances.map(({ name }) => name)).toEqual(Array.from({ length: 9 }, (_, i) => `small0${i + 1}`));
  });
});

describe("memory and env", () => {
  const withKeys = (keys) =>
    read(`instances: "*.json"\nmoves: 9\nmemory: 2GB\nconfigs: [{ name: a, ${keys} }]`).configs[0];
  const command = 'command: [sh, "{output}"]';

  test("a config's memory comes before the sweep's, and env keeps its values as they are written", () => {
    expect(withKeys("")).toMatchObject({ memoryMb: 2048, env: null });
    expect(withKeys(`memory: 1.5 GiB, ${command}, env: { B: 1.0, A: true, C: 010 }`)).toMatchObject({
      memoryMb: 1536,
      env: { A: "true", B: "1.0", C: "010" },
    });
  });

  test.each([
    ["memory: 2000", /memory: expected a size with its unit/],
    ["memory: 0MB", /memory: expected a size with its unit/],
    ["env: { A: b }", /no command to use it/],
    [`${command}, env: { "A=B": c }`, /env/],
    [`${command}, env: { A: null }`, /env.*expected a value/],
    [`${command}, env: { PATH: /opt }`, /must give the path of sh/],
  ])("%s is refused", (keys, reason) => {
    expect(() => withKeys(keys)).toThrow(reason);
  });
});
