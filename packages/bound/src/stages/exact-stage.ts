import type { Solution } from "@ihtc/model";
import type { Ward } from "@ihtc/ward";
import { exactModel } from "../exact/exact-model.ts";
import { decisionsOf } from "../exact/schedule-columns.ts";
import type { IntegerProgram } from "../program/highs.ts";

/** The exact model, starting from a schedule if there is one. */
export function exactProgram(ward: Ward, start: Solution | undefined): IntegerProgram {
  const model = exactModel(ward);
  if (!start) return { model };
  const decisions = decisionsOf(ward.instance, start);
  const ones = [...model.columns.keys()].filter((column) => decisions.has(model.columns[column].name));
  return { model, start: ones };
}
