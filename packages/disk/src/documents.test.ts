import { expect, test } from "vitest";
import { z } from "zod";
import { readDocument } from "./documents.ts";
import { refusal, scratchFile } from "./testing/files.ts";

const schema = z.strictObject({
  name: z.string(),
  timeLimit: z.number().positive().optional(),
  seeds: z.union([z.int().min(1), z.array(z.int()).min(1)]).default(1),
  configs: z
    .array(z.strictObject({ name: z.string(), params: z.record(z.string(), z.number()).optional() }))
    .optional(),
});
const read = (text, name = "sweep.yaml") => readDocument(scratchFile(name, text), schema);

test("YAML and JSON give the same value", () => {
  const expected = { name: "a", seeds: [1, 2] };
  expect(read("name: a\nseeds: [1, 2]")).toEqual(expected);
  expect(read("{name: a, seeds: [1, 2]}")).toEqual(expected);
  expect(read(JSON.stringify(expected), "sweep.json")).toEqual(expected);
});

test("a value takes the type that its key needs, as it was written", () => {
  expect(read('name: 1.10\ntimeLimit: "2.5"')).toEqual({ name: "1.10", timeLimit: 2.5, seeds: 1 });
});

test("aliases and merges work", () => {
  const { configs } = read(
    "name: a\nconfigs:\n  - {name: b, params: &p {x: 1}}\n  - {name: c, params: {<<: *p, y: 2}}",
  );
  expect(configs[1].params).toEqual({ x: 1, y: 2 });
});

test.each([
  ["name: a\ntime_limit: 5", 'line 2: unknown key "time_limit"; did you mean "timeLimit"?'],
  [
    "name: a\nconfigs:\n  - name: b\n    parms: {}",
    'line 4: unknown key "parms" in configs[0]; did you mean "params"?',
  ],
  ["name: a\ncolour: red", "the keys are name, timeLimit, seeds, configs"],
  ["seeds: 1", "name is missing; it must be text"],
  ["name: a\ntimeLimit: 0", "line 2: timeLimit is 0, but must be more than 0"],
  ["name: a\ntimeLimit: 60s", 'timeLimit is "60s", but must be a number'],
  ["name: a\nseeds: many", "must be a number or a list"],
  ["name: a\nseeds: [1, 2.5]", "seeds[1] is 2.5, but must be a whole number"],
  ["name: a\nseeds: []", "seeds is empty, but must be a list of at least 1 item"],
  ["name: a\nname: b", 'line 2, column 1: the key "name" is repeated'],
  ["name: a\nconfigs:\n\t- name: b", "indent with spaces"],
  ["name: *.json", "put quotes round a pattern"],
  ['name: "C:\\data"', "Windows path"],
  ["name: a\n---\nname: b", "a second document"],
  ["# nothing yet", "empty"],
  ["- a", "the document is a list"],
])("%j is refused with its place and cause", (text, message) => {
  expect(refusal(() => read(text))).toContain(message);
});
