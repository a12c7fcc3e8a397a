import { resolve } from "node:path";
import { InputError, listed, Source, type Warn, withPlace } from "@ihtc/basics";
import { readFileBytes } from "@ihtc/disk";
import { decodeText, type ParamValue } from "@ihtc/formats";
import { typedValue } from "@ihtc/formats/documents";
import {
  type Condition,
  checkCondition,
  listedValue,
  type Parameter,
  parseIraceFile,
  Space,
  whenAmong,
} from "@ihtc/tuner";
import { checkedForSolver, solverRanges, withSolverRange } from "./solver-space.ts";
import type { RangeSpec, TuningSpec } from "./spec.ts";

const MOST_PARAMETERS = 200;

interface SpaceSource {
  readonly parameters: readonly Parameter[];
  readonly forbidden: readonly Condition[];
  /** Only an irace file has them. */
  readonly switches?: ReadonlyMap<string, string>;
}

export interface TunedSpace extends Pick<SpaceSource, "switches"> {
  readonly space: Space;
}

/** The space of a tuning file in `folder`, in whichever of the three ways it is given. */
export function readSpace(spec: TuningSpec, folder: string, warn: Warn): TunedSpace {
  const { parameters, forbidden, switches } =
    typeof spec.space === "string"
      ? readIraceFile(resolve(folder, spec.space), spec)
      : readRanges(spec.space, spec);
  if (parameters.length === 0) throw new InputError("it has no parameter to tune");
  if (parameters.length > MOST_PARAMETERS) {
    throw new InputError(`it has ${parameters.length} parameters, but the limit is ${MOST_PARAMETERS}`);
  }
  const fixed = parameters.find(({ name }) => Object.hasOwn(spec.params ?? {}, name));
  if (fixed)
    throw new InputError(`${fixed.name} is also in params, which holds it fixed. Remove it from one`);

  const rules = withPlace("forbidden", () =>
    (spec.forbidden ?? []).map((rule) => conditionOf(rule, parameters)),
  );
  const space = new Space(parameters, [...forbidden, ...rules]);
  const check = (place: string, condition: Condition): void =>
    withPlace(place, () =>
      checkCondition(condition, space.parameters, (remark) => warn(`${place}: ${remark}`)),
    );
  for (const { name, when } of space.parameters) if (when) check(name, when);
  for (const rule of space.forbidden) check("forbidden", rule);

  const without = parameters.filter((parameter) => parameter.default === undefined).map(({ name }) => name);
  if (!space.defaults && without.length < parameters.length) {
    warn(
      `there is no default for ${listed(without)}, so the best setting will not be tested against defaults`,
    );
  }
  return { space, switches };
}

function readIraceFile(path: string, { command }: TuningSpec): SpaceSource {
  const file = parseIraceFile(decodeText(readFileBytes(path), new Source(path)), path);
  return command ? file : { ...file, parameters: file.parameters.map(checkedForSolver) };
}

function readRanges(
  space: Exclude<TuningSpec["space"], string>,
  { command, params }: TuningSpec,
): SpaceSource {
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
  const unconditional = [...ranges].map(([name, range]) => {
    const parameter = withPlace(name, () => ({
      name,
      ...domainOf(range),
      default:
        range.default === undefined ? undefined : valueIn(domainOf(range), range.default, "its default"),
    }));
    return command ? parameter : checkedForSolver(parameter);
  });
  const parameters = unconditional.map((parameter) => {
    const { when } = ranges.get(parameter.name) ?? {};
    return {
      ...parameter,
      when: when && withPlace(`${parameter.name}: when`, () => conditionOf(when, unconditional)),
    };
  });
  return { parameters, forbidden: [] };
}

type Domain =
  | { values: readonly ParamValue[]; ordered?: boolean }
  | { min: number; max: number; log?: boolean; integer?: boolean };

function domainOf({ min, max, log, integer, values, ordered }: RangeSpec): Domain {
  if (values && [min, max, log, integer].every((key) => key === undefined)) return { values, ordered };
  if (values) throw new InputError("it has values, so it cannot have min, max, log or integer");
  if (min === undefined || max === undefined) throw new InputError("give it min and max, or else values");
  if (ordered !== undefined) throw new InputError("ordered goes with values, not with min and max");
  return { min, max, log, integer };
}

function conditionOf(when: NonNullable<RangeSpec["when"]>, parameters: readonly Parameter[]): Condition {
  const wanted = Object.entries(when).map(([name, values]) => {
    const parent = parameters.find((parameter) => parameter.name === name);
    if (!parent) throw new InputError(`it reads ${name}, which is not in the space`);
    if ("min" in parent && !parent.integer) {
      throw new InputError(`${name} is a real number, which would hardly ever have a given value`);
    }
    return [name, [values].flat().map((value) => valueIn(parent, value, name))];
  });
  return whenAmong(Object.fromEntries(wanted));
}

/** The value of the domain that is meant, however it is written. */
function valueIn(domain: Domain, written: ParamValue, what: string): ParamValue {
  if ("values" in domain) {
    const found = listedValue(domain.values, written);
    if (found !== undefined) return found;
    throw new InputError(`${what} must be one of ${domain.values.join(", ")}, not ${written}`);
  }
  const { min, max, integer } = domain;
  const value = typedValue(written);
  if (typeof value === "number" && value >= min && value <= max && (!integer || Number.isInteger(value)))
    return value;
  throw new InputError(
    `${what} must be ${integer ? "a whole number" : "a number"} from ${min} to ${max}, not ${written}`,
  );
}
