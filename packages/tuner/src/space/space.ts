import { InputError, RandomSource } from "@ihtc/basics";
import type { ParamValue } from "@ihtc/formats";
import { checkParameter } from "./check-parameter.ts";
import {
  activeForm,
  type Condition,
  coordinateOf,
  isCategorical,
  type Parameter,
  type ReadValue,
  type Setting,
  valueOfCoordinate,
} from "./parameter.ts";
import { parentsFirst } from "./parents.ts";

/** A setting as the model sees it: one coordinate for each parameter. */
export type Point = Float64Array;

/** The middle of a range, and no category's index. */
const INACTIVE = 0.5;
/** Of random settings, in search of one that is allowed. */
const MOST_DRAWS = 10_000;

/** The parameters to tune, and the way between their settings and points. */
export class Space {
  /** Each comes after those that it depends on. */
  readonly parameters: readonly Parameter[];
  /** A setting is forbidden if any of these holds. */
  readonly forbidden: readonly Condition[];
  /** Null unless every parameter that it needs has a default. */
  readonly defaults: Setting | null;
  /** Some setting that is allowed. */
  readonly example: Setting;

  constructor(parameters: readonly Parameter[], forbidden: readonly Condition[] = []) {
    for (const parameter of parameters) checkParameter(parameter);
    this.parameters = parentsFirst(parameters);
    this.forbidden = forbidden;
    const defaults = this.settingFrom((parameter) => parameter.default);
    this.defaults = Object.values(defaults).includes(undefined) ? null : (defaults as Setting);
    if (this.defaults && !this.allows(this.defaults))
      throw new InputError("the defaults are a forbidden setting");
    const example = this.#draw(new RandomSource(1));
    if (!example) throw new InputError(`all of ${MOST_DRAWS} random settings were forbidden. Forbid less`);
    this.example = example;
  }

  /** Whether it is not forbidden, and leaves no parameter with an empty range. */
  allows(setting: Setting): boolean {
    const read: ReadValue = (name) => (Object.hasOwn(setting, name) ? setting[name] : undefined);
    const hasValues = (parameter: Parameter): boolean => {
      const form = parameter.dependent && activeForm(parameter, read);
      return !form || "values" in form || form.min <= form.max;
    };
    return this.parameters.every(hasValues) && !this.forbidden.some((rule) => rule.holds(read));
  }

  settingAt(point: Point): Setting {
    return this.settingFrom((form, at) => {
      const value = valueOfCoordinate(this.parameters[at], point[at]);
      return "min" in form ? Math.max(form.min, Math.min(form.max, Number(value))) : value;
    });
  }

  pointOf(setting: Setting): Point {
    return new Float64Array(
      this.parameters.map((parameter) =>
        Object.hasOwn(setting, parameter.name) ? coordinateOf(parameter, setting[parameter.name]) : INACTIVE,
      ),
    );
  }

  /** The same text for equal settings. */
  keyOf(setting: Setting): string {
    return JSON.stringify(this.parameters.map(({ name }) => setting[name]));
  }

  randomPoint(random: RandomSource): Point {
    return this.pointOf(this.#draw(random) ?? this.example);
  }

  /** The nearest point that stands for a setting. Undefined if that setting is not allowed. */
  snap(point: Point): Point | undefined {
    const setting = this.settingAt(point);
    return this.allows(setting) ? this.pointOf(setting) : undefined;
  }

  /** The values that `choose` gives, for the parameters that those values make active. It gets their `activeForm`. */
  settingFrom<T extends ParamValue | undefined>(
    choose: (form: Parameter, at: number) => T,
  ): Record<string, T> {
    const values = new Map<string, T>();
    const read: ReadValue = (parent) => values.get(parent);
    this.parameters.forEach((parameter, at) => {
      const form = activeForm(parameter, read);
      if (form) values.set(form.name, choose(form, at));
    });
    return Object.fromEntries(values);
  }

  #draw(random: RandomSource): Setting | undefined {
    for (let draws = 0; draws < MOST_DRAWS; draws++) {
      const setting = this.settingFrom((form) =>
        valueOfCoordinate(form, random.fraction() * (isCategorical(form) ? form.values.length : 1)),
      );
      if (this.allows(setting)) return setting;
    }
    return undefined;
  }
}
