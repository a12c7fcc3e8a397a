import { resolve } from "node:path";
import { InputError, listed, Source, type Warn, withPlace } from "@ihtc/basics";
import { readFileBytes } from "@ihtc/disk";
import { decodeText, type ParamValue } from "@ihtc/formats";
import { typedValue } from "@ihtc/formats/documents";
import {
  type Condition,
  isSameValue,
  type Parameter,
  parseIraceParameters,
  Space,
  whenAmong,
} from "@ihtc/tuner";
import { checkedForSolver, solverRanges, withSolverRange } from "./solver-space.ts";
import type { RangeSpec, TuningSpec } from "./spec.ts";

const MOST_PARAMETERS = 200;

/** The space of a tuning file in `folder`, in whichever of the three ways it is given. */
export function readSpace(spec: TuningSpec, folder: string, warn: Warn): Space {
  const given = parametersOf(spec, folder);
  if (given.length === 0) throw new InputError("it has no parameter to tune");
  if (given.length > MOST_PARAMETERS) {
    throw new InputError(`it has ${given.length} parameters, but the limit is ${MOST_PARAMETERS}`);
  }
  const fixed = given.find(({ name }) => Object.hasOwn(spec.params ?? {}, name));
  if (fixed)
    throw new InputError(`${fixed.name} is also in params, which holds it fixed. Remove it from one`);

  const space = new Space(spec.command ? given : given.map(checkedForSolver));
  const without = given.filter((parameter) => parameter.default === undefined).map(({ name }) => name);
  if (!space.defaults && without.length < given.length) {
    warn(
      `there is no default for ${listed(without)}, so the best setting will not be tested against defaults`,
    );
  }
  return space;
}

function parametersOf({ space, command, params }: TuningSpec, folder: string): Parameter[] {
  if (typeof space === "string") {
    const path = resolve(folder, space);
    return parseIraceParameters(decodeText(readFileBytes(path), new Source(path)), path);
  }
  if (Array.isArray(space) && command) {
    throw new InputError(
      "a list of names is for our solver. Give a command's parameters ranges, as in rate: { min: 0, max: 1 }",
    );
  }
  const written = Array.isArray(space)
    ? solverRanges(space, Object.keys(params ?? {}))
    : Object.entries(space);
  const ranges = new Map(
    written.map(([name, range]) => [name, command ? (range ?? {}) : withSolverRange(name, range ?? {})]),
  );
  return [...ranges].map(([name, range]) =>
    withPlace(name, () => ({
      name,
      ...domainOf(range),
      default: range.default === undefined ? undefined : valueIn(range, range.default, "its default"),
      when: range.when && conditionOf(range.when, ranges),
    })),
  );
}

type Domain =
  | { values: ParamValue[]; ordered?: boolean }
  | { min: number; max: number; log?: boolean; integer?: boolean };

function domainOf({ min, max, log, integer, values, ordered }: RangeSpec): Domain {
  if (values && [min, max, log, integer].every((key) => key === undefined)) return { values, ordered };
  if (values) throw new InputError("it has values, so it cannot have min, max, log or integer");
  if (min === undefined || max === undefined) throw new InputError("give it min and max, or else values");
  if (ordered !== undefined) throw new InputError("ordered goes with values, not with min and max");
  return { min, max, log, integer };
}

function conditionOf(
  when: NonNullable<RangeSpec["when"]>,
  ranges: ReadonlyMap<string, RangeSpec>,
): Condition {
  const wanted = Object.entries(when).map(([parent, values]) => {
    const range = ranges.get(parent);
    if (range && !range.values && !range.integer) {
      throw new InputError(`when: ${parent} is a real number, which would hardly ever have a given value`);
    }
    return [
      parent,
      [values].flat().map((value) => (range ? valueIn(range, value, `when: ${parent}`) : value)),
    ];
  });
  return whenAmong(Object.fromEntries(wanted));
}

/** The value of the range that is meant, however it is written. */
function valueIn(
  { values, min = -Infinity, max = Infinity, integer }: RangeSpec,
  written: ParamValue,
  what: string,
): ParamValue {
  const value = typedValue(written);
  if (values) {
    const found = values.find((one) => isSameValue(one, written));
    if (found !== undefined) return found;
    throw new InputError(`${what} must be one of ${values.join(", ")}, not ${written}`);
  }
  if (typeof value === "number" && value >= min && value <= max && (!integer || Number.isInteger(value)))
    return value;
  throw new InputError(
    `${what} must be ${integer ? "a whole number" : "a number"} from ${min} to ${max}, not ${written}`,
  );
}
