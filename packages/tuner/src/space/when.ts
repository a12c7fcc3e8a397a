import type { ParamValue } from "@ihtc/formats";
import type { Condition } from "./parameter.ts";

/** Holds if each of these parents has one of its values. */
export function whenAmong(wanted: Readonly<Record<string, readonly ParamValue[]>>): Condition {
  const entries = Object.entries(wanted);
  return {
    text: JSON.stringify(wanted),
    parents: Object.keys(wanted),
    holds: (read) => entries.every(([parent, values]) => values.some((value) => value === read(parent))),
    comparisons: () =>
      entries.flatMap(([parent, values]) => values.map((value) => ({ parent, value: String(value) }))),
  };
}
