import { InputError } from "@ihtc/basics";
import type { ListedParameter, NumericParameter, Parameter } from "./parameter.ts";
import { isSameValue } from "./when.ts";

export function checkParameter(parameter: Parameter): void {
  const fault = "values" in parameter ? listFault(parameter) : rangeFault(parameter);
  if (fault) throw new InputError(`${parameter.name}: ${fault}`);
}

function listFault({ values }: ListedParameter): string | undefined {
  const repeated = values.find((value, at) => values.findIndex((other) => isSameValue(other, value)) !== at);
  return repeated === undefined ? undefined : `the value ${repeated} is listed twice`;
}

function rangeFault({ min, max, log, integer }: NumericParameter): string | undefined {
  if (min >= max)
    return `its min (${min}) must be below its max (${max}). To hold it fixed, put it in params`;
  if (!Number.isFinite(log && min > 0 ? max / min : max - min)) return "its range is too wide to search";
  if (log && min <= 0) return `a log scale needs a min above 0, not ${min}`;
  if (integer && !(Number.isSafeInteger(min) && Number.isSafeInteger(max))) {
    return `it is an integer, so its min and max must be whole numbers, not ${min} and ${max}`;
  }
  return undefined;
}
