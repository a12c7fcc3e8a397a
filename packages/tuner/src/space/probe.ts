import { distinct, InputError } from "@ihtc/basics";
import type { ParamValue } from "@ihtc/formats";
import { activeForm, type Condition, type Parameter, type ReadValue } from "./parameter.ts";
import { parentsFirst } from "./parents.ts";

const MOST_PROBES = 20_000;

/** False only if the condition fails on every combination of the values that could decide it. */
export function canHold(condition: Condition, parameters: readonly Parameter[]): boolean {
  let count = 0;
  for (const read of probes(parentsFirst(parameters, condition.parents), [condition])) {
    if (condition.holds(read) || ++count > MOST_PROBES) return true;
  }
  return false;
}

/** Gives each parameter whose bounds depend on others the widest range that they allow, as its `min` and `max`. */
export function withWidestRanges(parameters: readonly Parameter[]): Parameter[] {
  const done: Parameter[] = [];
  for (const parameter of parentsFirst(parameters)) {
    done.push(parameter.dependent ? { ...parameter, ...widestRange(parameter, done) } : parameter);
  }
  return done;
}

function widestRange(parameter: Parameter, others: readonly Parameter[]): { min: number; max: number } {
  const widest = { min: Number.POSITIVE_INFINITY, max: Number.NEGATIVE_INFINITY };
  let count = 0;
  for (const read of probes(parentsFirst(others, parameter.dependent?.parents), [])) {
    const form = activeForm({ ...parameter, when: undefined }, read);
    if (form && "min" in form && form.min <= form.max) {
      widest.min = Math.min(widest.min, form.min);
      widest.max = Math.max(widest.max, form.max);
    }
    if (++count > MOST_PROBES) break;
  }
  if (widest.min < widest.max) return widest;
  throw new InputError(`${parameter.name}: its range (${parameter.dependent?.text}) never holds two values`);
}

/** The combinations of values of these parameters, whose parents come first. Each is valid until the next. */
function probes(parameters: readonly Parameter[], conditions: readonly Condition[]): Iterable<ReadValue> {
  const comparisons = [...conditions, ...parameters.flatMap(({ when }) => when ?? [])].flatMap((condition) =>
    condition.comparisons(),
  );
  const ranges = parameters.filter((parameter) => "min" in parameter);
  const steps = Math.ceil((MOST_PROBES / 20) ** (1 / ranges.length));
  const values = new Map<string, ParamValue | undefined>();
  const read: ReadValue = (name) => values.get(name);

  function* from(at: number): Generator<ReadValue> {
    if (at === parameters.length) return yield read;
    const { name } = parameters[at];
    const form = activeForm(parameters[at], read);
    const limits = comparisons.filter(({ parent }) => parent === name).map(({ value }) => Number(value));
    for (const value of form ? valuesToProbe(form, limits, steps) : [undefined]) {
      values.set(name, value);
      yield* from(at + 1);
    }
  }
  return from(0);
}

/** Of a range: its ends, even steps, each of the `limits`, and a value between any two of them. */
function valuesToProbe(
  parameter: Parameter,
  limits: readonly number[],
  steps: number,
): readonly ParamValue[] {
  if ("values" in parameter) return parameter.values;
  const { min, max, integer } = parameter;
  const between = limits.flatMap((a) => limits.map((b) => (a + b) / 2));
  const even = Array.from({ length: steps }, (_, at) => min + ((max - min) * at) / steps);
  const numbers = [min, max, ...between, ...even].map((value) => (integer ? Math.round(value) : value));
  return distinct(numbers.filter((value) => value >= min && value <= max));
}
