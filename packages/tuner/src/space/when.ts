import type { Condition, ParamValue } from "./parameter.ts";

/** Holds if each of these parents has one of its values. */
export function whenAmong(wanted: Readonly<Record<string, readonly ParamValue[]>>): Condition {
  const entries = Object.entries(wanted);
  return {
    parents: Object.keys(wanted),
    holds: (read) =>
      entries.every(([parent, values]) => {
        const value = read(parent);
        return value !== undefined && values.map(String).includes(String(value));
      }),
  };
}
