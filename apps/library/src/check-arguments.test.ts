import { expect, test } from "vitest";
import { refusal } from "../../../packages/disk/src/testing/files.ts";
import { optionsOf } from "./check-arguments.ts";

const KINDS = { timeLimit: "a number", signal: "an AbortSignal", params: "an object" };

test.each([
  [{ time_limit: 5 }, 'solve: there is no option "time_limit". Did you mean "timeLimit"?'],
  [{ toString: 5 }, 'there is no option "toString"'],
  [{ timeLimit: "5" }, 'solve: timeLimit must be a number, but is "5"'],
  [{ signal: new AbortController() }, "signal must be an AbortSignal"],
  [{ params: new Map([["a", 1]]) }, "params must be an object"],
  [5, "solve: the options must be an object, but is 5"],
  [Promise.resolve({}), "await it first"],
])("%j is refused", (options, message) => {
  expect(refusal(() => optionsOf(KINDS)("solve", options))).toContain(message);
});

test("an option may be left unset", () => {
  const options = { timeLimit: undefined, params: null, signal: AbortSignal.abort() };
  expect(() => optionsOf(KINDS)("solve", options)).not.toThrow();
});
