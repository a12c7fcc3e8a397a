import type { ParamValue, ParamValues } from "@ihtc/formats";

/** A value for each active parameter. */
export type Setting = ParamValues;

export interface Condition {
  /** Equal for equal conditions. */
  readonly text: string;
  /** The parameters that it reads. */
  readonly parents: readonly string[];
  /** An inactive parent has no value. */
  holds(read: (parent: string) => ParamValue | undefined): boolean;
}

interface Named {
  readonly name: string;
  readonly default?: ParamValue;
  readonly when?: Condition;
}

export interface NumericParameter extends Named {
  readonly min: number;
  readonly max: number;
  readonly log?: boolean;
  readonly integer?: boolean;
}

export interface ListedParameter extends Named {
  readonly values: readonly ParamValue[];
  /** Whether neighbours in the list act alike. */
  readonly ordered?: boolean;
}

export type Parameter = NumericParameter | ListedParameter;

/** A categorical parameter's coordinate is the index of its value. Any other runs from 0 to 1. */
export function isCategorical(parameter: Parameter): parameter is ListedParameter {
  return "values" in parameter && !parameter.ordered;
}

export function isContinuous(parameter: Parameter): boolean {
  return "min" in parameter && !parameter.integer;
}

export function valueOfCoordinate(parameter: Parameter, coordinate: number): ParamValue {
  if ("values" in parameter) {
    const { values, ordered } = parameter;
    return values[Math.min(values.length - 1, Math.floor(ordered ? coordinate * values.length : coordinate))];
  }
  const { min, max, log, integer } = parameter;
  const [low, high] = ends(parameter);
  const exact = log ? low * (high / low) ** coordinate : low + (high - low) * coordinate;
  const value = integer ? Math.round(exact) : rounded(exact, log ? Math.min(exact, max - min) : max - min);
  // Adding zero turns -0 into 0.
  return Math.max(min, Math.min(max, value)) + 0;
}

/** A default may lie outside the range that is searched, and so may its coordinate. */
export function coordinateOf(parameter: Parameter, value: ParamValue): number {
  if ("values" in parameter) {
    const index = parameter.values.indexOf(value);
    return parameter.ordered ? (index + 0.5) / parameter.values.length : index;
  }
  const [low, high] = ends(parameter);
  const number = Number(value);
  const share = parameter.log ? Math.log(number / low) / Math.log(high / low) : (number - low) / (high - low);
  return Math.max(-1, Math.min(2, share));
}

/** The first and last whole number get as wide a stretch as the others. */
function ends({ min, max, integer }: NumericParameter): [number, number] {
  return integer ? [min - 0.5, max + 0.5] : [min, max];
}

/** To the fourth digit of `size`: people read these values, and no tuning is more precise. */
function rounded(value: number, size: number): number {
  const step = 10 ** (Math.floor(Math.log10(size)) - 3);
  return Number((Math.round(value / step) * step).toPrecision(15));
}
