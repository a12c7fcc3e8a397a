import { InputError } from "@ihtc/basics";
import type { ListedParameter, NumericParameter, Parameter } from "./parameter.ts";

export function checkParameter(parameter: Parameter): void {
  const fault = "values" in parameter ? listFault(parameter) : rangeFault(parameter);
  if (fault) throw new InputError(`${parameter.name}: ${fault}`);
}

function listFault({ values }: ListedParameter): string | undefined {
  const repeated = values.map(String).find((value, at, all) => all.indexOf(value) !== at);
  return repeated === undefined ? undefined : `the value ${repeated} is listed twice`;
}

function rangeFault({ min, max, log, integer, digits }: NumericParameter): string | undefined {
  if (Number.isNaN(min + max)) return "its bounds must be numbers";
  if (min >= max)
    return `its min (${min}) must be below its max (${max}). To hold it fixed, put it in params`;
  if (!Number.isFinite(log && min > 0 ? max / min : max - min)) return "its range is too wide to search";
  if (log && min <= 0) return `a log scale needs a min above 0, not ${min}`;
  if (integer && Math.max(-min, max) > Number.MAX_SAFE_INTEGER) {
    return `its range is too large: whole numbers are exact only up to ${Number.MAX_SAFE_INTEGER}`;
  }
  if (digits !== undefined && [min, max].some((bound) => Number(bound.toFixed(digits)) !== bound)) {
    return `its bounds ${min} and ${max} need more than ${digits} decimal places. Raise digits`;
  }
  if (integer && !(Number.isInteger(min) && Number.isInteger(max))) {
    return `it is an integer, so its min and max must be whole numbers, not ${min} and ${max}`;
  }
  return undefined;
}
