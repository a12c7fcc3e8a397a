import { InputError, type RandomSource } from "@ihtc/basics";
import type { ParamValue } from "@ihtc/formats";
import { checkParameter } from "./check-parameter.ts";
import {
  coordinateOf,
  isCategorical,
  isContinuous,
  type Parameter,
  type Setting,
  valueOfCoordinate,
} from "./parameter.ts";

/** A setting as the model sees it: one coordinate for each parameter. */
export type Point = Float64Array;

/** The middle of a range, and no category's index. */
const INACTIVE = 0.5;

/** The parameters to tune, and the way between their settings and points. */
export class Space {
  /** Each comes after those that its condition reads. */
  readonly parameters: readonly Parameter[];
  /** Null unless every parameter that it needs has a default. */
  readonly defaults: Setting | null;

  constructor(parameters: readonly Parameter[]) {
    for (const parameter of parameters) checkParameter(parameter);
    this.parameters = parentsFirst(parameters);
    const defaults = this.settingFrom((parameter) => parameter.default);
    this.defaults = Object.values(defaults).includes(undefined) ? null : (defaults as Setting);
  }

  settingAt(point: Point): Setting {
    return this.settingFrom((parameter, at) => valueOfCoordinate(parameter, point[at]));
  }

  pointOf(setting: Setting): Point {
    return Float64Array.from(this.parameters, (parameter) =>
      Object.hasOwn(setting, parameter.name) ? coordinateOf(parameter, setting[parameter.name]) : INACTIVE,
    );
  }

  /** The same text for equal settings. */
  keyOf(setting: Setting): string {
    return JSON.stringify(this.parameters.map(({ name }) => setting[name]));
  }

  randomPoint(random: RandomSource): Point {
    const draw = (parameter: Parameter): number =>
      random.fraction() * (isCategorical(parameter) ? parameter.values.length : 1);
    return this.snap(Float64Array.from(this.parameters, draw));
  }

  /** Moves a point, in place, to the nearest one that stands for a setting. */
  snap(point: Point): Point {
    let inactive: Set<string> | undefined;
    const read = (name: string): ParamValue | undefined => {
      const at = this.parameters.findIndex((parameter) => parameter.name === name);
      return inactive?.has(name) ? undefined : valueOfCoordinate(this.parameters[at], point[at]);
    };
    this.parameters.forEach((parameter, at) => {
      point[at] = Math.max(0, isCategorical(parameter) ? point[at] : Math.min(1, point[at]));
      if (parameter.when && !parameter.when.holds(read)) {
        inactive = (inactive ?? new Set<string>()).add(parameter.name);
        point[at] = INACTIVE;
      } else if (!isContinuous(parameter))
        point[at] = coordinateOf(parameter, valueOfCoordinate(parameter, point[at]));
    });
    return point;
  }

  /** The values that `choose` gives, for the parameters that those values make active. */
  settingFrom<T extends ParamValue | undefined>(
    choose: (parameter: Parameter, at: number) => T,
  ): Record<string, T> {
    const values = new Map<string, T>();
    this.parameters.forEach((parameter, at) => {
      const isActive = parameter.when?.holds((parent) => values.get(parent)) ?? true;
      if (isActive) values.set(parameter.name, choose(parameter, at));
    });
    return Object.fromEntries(values);
  }
}

function parentsFirst(parameters: readonly Parameter[]): Parameter[] {
  const ordered: Parameter[] = [];
  const place = (parameter: Parameter, children: readonly string[]): void => {
    if (ordered.includes(parameter)) return;
    const chain = [...children, parameter.name];
    if (children.includes(parameter.name)) {
      throw new InputError(`the conditions form a circle: ${chain.join(" needs ")}`);
    }
    for (const name of parameter.when?.parents ?? []) {
      const parent = parameters.find((other) => other.name === name);
      if (!parent)
        throw new InputError(`${parameter.name}: its condition reads ${name}, which is not in the space`);
      place(parent, chain);
    }
    ordered.push(parameter);
  };
  for (const parameter of parameters) place(parameter, []);
  return ordered;
}
