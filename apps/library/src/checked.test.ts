import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratchFile } from "../../../packages/disk/src/testing/files.ts";
import * as ihtc from "./index.ts";

const instance = ihtc.generateInstance({ patients: 3, days: 2 });
const text = ihtc.formatInstance(instance);
const empty = { admissions: [null, null, null], assignments: [] };
const stray = { admissions: [{ day: 0, room: 99, theater: 0 }], assignments: [] };

test.each([
  [() => ihtc.readInstance(), "readInstance: path must be"],
  [() => ihtc.parseInstance(JSON.parse(text), "a"), "content must be text or bytes"],
  [() => ihtc.parseInstance(text, "a", { onwarning() {} }), 'Did you mean "onWarning"?'],
  [() => ihtc.parseInstance(text, { onWarning() {} }), "label must be text"],
  [() => ihtc.parseSolution("{}", "a"), "instance must be an instance"],
  [() => ihtc.readSolution("sol.json", "ward.json"), 'instance must be an instance, but is "ward.json"'],
  [() => ihtc.formatInstance(JSON.parse(text)), "must be an instance"],
  [() => ihtc.formatSolution(instance, stray), "admissions[0].room is 99"],
  [() => ihtc.writeSolution(instance, empty), "path must be text"],
  [() => ihtc.validate(empty, instance), "validate: instance must be an instance"],
  [() => ihtc.validate(instance, Promise.resolve(empty)), "await it first"],
  [() => ihtc.generateInstance({ patients: 3, days: 2, room: 4 }), 'Did you mean "rooms"?'],
  [() => ihtc.generateInstance(), "patients must be a whole number"],
  [() => ihtc.diff(instance, "old.json", empty), "diff: old must be a solution"],
  [() => ihtc.explain(instance, empty, 1), "explain: patientId must be text"],
])("%s throws an InputError", (call, message) => {
  expect(call).toThrow(ihtc.InputError);
  expect(call).toThrow(message);
});

test.each([
  [
    () => ihtc.solve(instance, { time_limit: 5 }),
    'there is no option "time_limit". Did you mean "timeLimit"?',
  ],
  [() => ihtc.solve(instance, { start: "sol.json" }), "start must be a solution"],
  [() => ihtc.solve(instance, 5), "the options must be an object"],
  [() => ihtc.replan(instance, empty, { pins: "p01" }), "pins must be a list of texts"],
  [() => ihtc.bound(instance, { timeLimit: "5" }), "timeLimit must be a number"],
])("%s rejects with an InputError", async (call, message) => {
  await expect(call()).rejects.toThrow(ihtc.InputError);
  await expect(call()).rejects.toThrow(message);
});

test("a path may be a URL, a label may be left out, and a list of admissions may be short", () => {
  expect(ihtc.readInstance(pathToFileURL(scratchFile("ward.json", text)))).toEqual(ihtc.parseInstance(text));
  const short = { admissions: [], assignments: [] };
  expect(ihtc.formatSolution(instance, short)).toBe(ihtc.formatSolution(instance, empty));
});
