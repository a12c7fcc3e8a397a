import { distinct, InputError, type Warn } from "@ihtc/basics";
import type { Condition, ConditionTest, Parameter } from "./parameter.ts";
import { canHold } from "./probe.ts";

/** Refuses a condition that can never hold, and warns of comparisons that may not mean what they seem to. */
export function checkCondition(condition: Condition, parameters: readonly Parameter[], warn: Warn): void {
  const parents = parameters.filter(({ name }) => condition.parents.includes(name));
  const remarks = distinct(
    condition
      .comparisons()
      .flatMap((comparison) => parents.flatMap((parent) => remarkOn(comparison, parent) ?? [])),
  );
  if (!canHold(condition, parameters)) {
    const causes = remarks.length > 0 ? remarks : parents.map(describe);
    throw new InputError([`the condition ${condition.text} can never hold`, ...causes].join(". "));
  }
  for (const remark of remarks) warn(`in the condition ${condition.text}, ${remark}`);
}

function remarkOn({ parent, value, isByOrder }: ConditionTest, parameter: Parameter): string | undefined {
  if (parameter.name !== parent || !("values" in parameter)) return undefined;
  const values = parameter.values.map(String);
  if (isByOrder) {
    const order = values.toSorted((a, b) => a.localeCompare(b, "en")).join(" < ");
    return `${parent} is compared as text, as in R: ${order}. For another order, use %in% or as.numeric(${parent})`;
  }
  if (values.includes(value)) return undefined;
  const sameNumber = values.find((other) => Number(other) === Number(value));
  const advice =
    sameNumber === undefined ? "" : `. R compares them as text, so write "${sameNumber}" in quotes`;
  return `${describe(parameter)}, and never ${value}${advice}`;
}

function describe(parameter: Parameter): string {
  const domain =
    "values" in parameter
      ? `one of ${parameter.values.join(", ")}`
      : `from ${parameter.min} to ${parameter.max}`;
  return `${parameter.name} is ${domain}${parameter.when ? ` (active only if ${parameter.when.text})` : ""}`;
}
