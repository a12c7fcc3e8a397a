import type { ParamValue, ParamValues } from "@ihtc/formats";
import { typedValue } from "@ihtc/formats/documents";

/** A value for each active parameter. */
export type Setting = ParamValues;

/** Gives the value of a parameter, or undefined for an inactive one. */
export type ReadValue = (name: string) => ParamValue | undefined;

interface Formula {
  /** As the user wrote it. */
  readonly text: string;
  /** The parameters that it reads. */
  readonly parents: readonly string[];
}

export interface Condition extends Formula {
  holds(read: ReadValue): boolean;
  comparisons(): ConditionTest[];
}

/** A value with which a condition compares a parameter. */
export interface ConditionTest {
  readonly parent: string;
  readonly value: string;
  /** Whether it asks which is larger. */
  readonly isByOrder?: boolean;
}

export interface DependentRange extends Formula {
  at(read: ReadValue): [min: number, max: number];
}

interface Named {
  readonly name: string;
  readonly default?: ParamValue;
  readonly when?: Condition;
  /** For a range whose bounds depend on other parameters. Its `min` and `max` are then the widest that occur. */
  readonly dependent?: DependentRange;
}

export interface NumericParameter extends Named {
  readonly min: number;
  readonly max: number;
  readonly log?: boolean;
  readonly integer?: boolean;
  /** The decimal places of a real number. Without it, they depend on the range. */
  readonly digits?: number;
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

/** The parameter with the range that its parents give it, which may be empty. Undefined if it is inactive. */
export function activeForm(parameter: Parameter, read: ReadValue): Parameter | undefined {
  const { when, dependent } = parameter;
  if (when && !when.holds(read)) return undefined;
  if (!dependent || "values" in parameter) return parameter;
  if (dependent.parents.some((parent) => read(parent) === undefined)) return undefined;
  const [min, max] = dependent.at(read);
  const digits = parameter.integer ? 0 : parameter.digits;
  if (digits === undefined) return { ...parameter, min, max };
  const scale = 10 ** digits;
  const [low, high] = [min, max].map((bound) => Number((bound * scale).toPrecision(15)));
  // Adding zero turns -0 into 0.
  return { ...parameter, min: Math.ceil(low) / scale + 0, max: Math.floor(high) / scale + 0 };
}

/** The value of a list that `written` stands for: the one with that spelling, or else the only one that is equal to it. */
export function listedValue(values: readonly ParamValue[], written: ParamValue): ParamValue | undefined {
  const equal = values.filter((value) => typedValue(value) === typedValue(written));
  return equal.length === 1 ? equal[0] : equal.find((value) => String(value) === String(written));
}

/** A coordinate beyond either end gives the value at that end. */
export function valueOfCoordinate(parameter: Parameter, coordinate: number): ParamValue {
  if ("values" in parameter) {
    const { values, ordered } = parameter;
    const index = Math.floor(ordered ? coordinate * values.length : coordinate);
    return values[Math.max(0, Math.min(values.length - 1, index))];
  }
  const { min, max, log, integer } = parameter;
  const [low, high] = ends(parameter);
  const exact = log ? low * (high / low) ** coordinate : low + (high - low) * coordinate;
  const digits = integer
    ? 0
    : (parameter.digits ?? usefulDigits(log ? Math.min(exact, max - min) : max - min));
  return min < max ? Math.max(min, Math.min(max, rounded(exact, digits))) + 0 : min;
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

/** The decimal places down to the fourth digit of `size`: people read these values, and no tuning is more precise. */
function usefulDigits(size: number): number {
  return 3 - Math.floor(Math.log10(size));
}

function rounded(value: number, digits: number): number {
  const steps = Math.round(value * 10 ** digits);
  // Powers of ten up to 22 are exact, so that this quicker way gives the same number.
  return digits >= 0 && digits <= 22 ? steps / 10 ** digits : Number(`${steps}e${-digits}`);
}
