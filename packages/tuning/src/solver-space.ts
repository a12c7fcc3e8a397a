import { globMatcher, InputError } from "@ihtc/basics";
import type { ParamValue } from "@ihtc/formats";
import { typedValue } from "@ihtc/formats/documents";
import { paramDefinitions, resolveParams, searchRanges } from "@ihtc/solver";
import type { Parameter } from "@ihtc/tuner";
import type { RangeSpec } from "./spec.ts";

type ParamName = keyof typeof paramDefinitions;

/** The parameters of our solver that these names and globs stand for. A glob skips the `fixed` ones. */
export function solverRanges(patterns: readonly string[], fixed: readonly string[]): [string, RangeSpec][] {
  const free = Object.keys(paramDefinitions).filter((name) => !fixed.includes(name));
  return patterns.flatMap((pattern) => {
    const names = /[*?]/.test(pattern) ? free.filter(globMatcher(pattern)) : [pattern];
    if (names.length === 0)
      throw new InputError(`"${pattern}" matches no parameter; \`ihtc params\` lists them`);
    return names.map((name): [string, RangeSpec] => [name, {}]);
  });
}

/** Completes the range of a parameter of our solver with what `ihtc params` shows. */
export function withSolverRange(name: string, range: RangeSpec): RangeSpec {
  const { type } = definitionOf(name);
  if (range.values) return range;
  if (type === "boolean") return { values: [true, false], ...range };
  const usual = searchRanges[name as ParamName];
  const isOwnRange = range.min !== undefined && range.max !== undefined;
  return { ...(isOwnRange ? {} : usual), integer: type === "integer", ...range };
}

/** Refuses a parameter with any value that our solver would refuse, and gives it the solver's default. */
export function checkedForSolver(parameter: Parameter): Parameter {
  const { name } = parameter;
  const definition = definitionOf(name);
  const accepted = (value: ParamValue): ParamValue =>
    resolveParams({ [name]: typedValue(value) })[name as ParamName];
  const withDefault = { ...parameter, default: accepted(parameter.default ?? definition.default) };
  if ("values" in parameter) return { ...withDefault, values: parameter.values.map(accepted) };
  accepted(parameter.min);
  accepted(parameter.max);
  return { ...withDefault, integer: parameter.integer || definition.type === "integer" };
}

function definitionOf(name: string): (typeof paramDefinitions)[ParamName] {
  // This is where an unknown name gets its error, with the closest one.
  if (!Object.hasOwn(paramDefinitions, name)) resolveParams({ [name]: 0 });
  return paramDefinitions[name as ParamName];
}
