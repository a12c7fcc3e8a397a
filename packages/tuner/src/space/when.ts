import type { ParamValue } from "@ihtc/formats";
import { typedValue } from "@ihtc/formats/documents";
import type { Condition } from "./parameter.ts";

/** Whatever their spelling: "1.0" is 1, and "TRUE" is true. An inactive parameter equals nothing. */
export function isSameValue(a: ParamValue | undefined, b: ParamValue | undefined): boolean {
  return a !== undefined && b !== undefined && typedValue(a) === typedValue(b);
}

/** Holds if each of these parents has one of its values. */
export function whenAmong(wanted: Readonly<Record<string, readonly ParamValue[]>>): Condition {
  const entries = Object.entries(wanted);
  return {
    text: JSON.stringify(wanted),
    parents: Object.keys(wanted),
    holds: (read) =>
      entries.every(([parent, values]) => values.some((value) => isSameValue(read(parent), value))),
  };
}
