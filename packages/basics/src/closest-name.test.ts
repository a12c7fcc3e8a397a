import { expect, test } from "vitest";
import { closestName } from "./closest-name.ts";

const KEYS = ["name", "seeds", "timeLimit", "threads", "moves"];

test.each([
  ["time_limit", "timeLimit"],
  ["TIMELIMIT", "timeLimit"],
  ["seed", "seeds"],
  ["nmae", "name"],
  ["treads", "threads"],
  ["colour", undefined],
  ["", undefined],
])("%j suggests %j", (word, suggestion) => {
  expect(closestName(word, KEYS)).toBe(suggestion);
});
