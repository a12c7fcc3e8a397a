import { RandomSource } from "@ihtc/basics";
import type { ParamValue } from "@ihtc/formats";
import { Explorer } from "./explorer.ts";
import { varianceOfGap } from "./model/linear-algebra.ts";
import { FIRST_ROUNDS, type Model } from "./model/model.ts";
import { coordinateOf, type Parameter, type Setting, valueOfCoordinate } from "./space/parameter.ts";
import type { Point, Space } from "./space/space.ts";
import { type Trial, withoutTests } from "./trial.ts";
import { yieldNowAndThen } from "./yield-now-and-then.ts";

/** Every figure is the model's estimate of the extra cost over the best setting, in percent. */
export interface TuningInsight {
  /** The parameters that clearly matter, the strongest first. */
  readonly importance: readonly ParameterEffect[];
  /** Each setting, at the run in which it was first tried. */
  readonly progress: readonly { readonly run: number; readonly percent: number }[];
}

export interface ParameterEffect {
  readonly param: string;
  /** From its best value to its worst, with all others at their best. */
  readonly percent: number;
  readonly scale: "linear" | "log" | "list";
  readonly curve: readonly { readonly value: ParamValue; readonly percent: number }[];
}

const CURVE_POINTS = 21;
/** In standard deviations. It is high since every parameter is looked at, at many values. */
const CLEAR_EFFECT = 3.5;
const CLEAR_RISK = 0.3;

/**
 * What the runs say about the surroundings of `best`, and how the search came there. Failed runs are left out,
 * since a crash is no effect on the cost; `findFailureCauses` explains them.
 */
export async function insightFrom(
  space: Space,
  trials: readonly Trial[],
  best: Setting,
): Promise<TuningInsight> {
  const explorer = new Explorer(space, new RandomSource(1));
  const counted = new Set(withoutTests(trials).filter(({ result }) => result && !result.failed));
  const model = await explorer.fit([...counted], FIRST_ROUNDS);
  if (!model) return { importance: [], progress: [] };
  const centre = explorer.pointOf(best);

  const firstRuns = new Map<Point, number>();
  trials.forEach((trial, at) => {
    const point = explorer.pointOf(trial.setting);
    if (counted.has(trial) && !firstRuns.has(point)) firstRuns.set(point, at + 1);
  });
  const [least, ...losses] = await model.lossesAt([centre, ...firstRuns.keys()]);
  const progress = [...firstRuns.values()].map((run, at) => ({
    run,
    percent: inPercent(losses[at] - least),
  }));

  const importance: ParameterEffect[] = [];
  for (const [at, { name }] of space.parameters.entries()) {
    await yieldNowAndThen();
    const effect = Object.hasOwn(best, name) && effectOf(space, model, centre, at);
    if (effect) importance.push(effect);
  }
  return { importance: importance.sort((a, b) => b.percent - a.percent), progress };
}

/** Undefined if chance could explain it. */
function effectOf(space: Space, model: Model, centre: Point, at: number): ParameterEffect | undefined {
  const parameter = space.parameters[at];
  // A value that is forbidden, or outside the range that the other parameters leave, is not on the curve.
  const across = valuesAcross(parameter).flatMap((value) => {
    const point = space.snap(centre.with(at, coordinateOf(parameter, value)));
    return point?.[at] === coordinateOf(parameter, value) ? { value, point } : [];
  });
  const points = across.map(({ point }) => point);
  const covariance = model.cost.regression.covariance([centre, ...points]);
  const isClear = points.some((point, p) => {
    const variance = varianceOfGap(covariance, p + 1);
    const rise = model.cost.regression.mean(point) - model.cost.regression.mean(centre);
    const costsMore = variance > 0 && rise > CLEAR_EFFECT * Math.sqrt(variance);
    return costsMore || model.riskAt(point) - model.riskAt(centre) > CLEAR_RISK;
  });
  if (!isClear) return undefined;
  const least = model.lossAt(centre);
  const losses = points.map((point) => model.lossAt(point) - least);
  return {
    param: parameter.name,
    percent: inPercent(Math.max(...losses) - Math.min(0, ...losses)),
    scale: "values" in parameter ? "list" : parameter.log ? "log" : "linear",
    curve: across.map(({ value }, p) => ({ value, percent: inPercent(losses[p]) })),
  };
}

function valuesAcross(parameter: Parameter): readonly ParamValue[] {
  if ("values" in parameter) return parameter.values;
  const values = Array.from({ length: CURVE_POINTS }, (_, at) =>
    valueOfCoordinate(parameter, at / (CURVE_POINTS - 1)),
  );
  return [...new Set(values)];
}

function inPercent(loss: number): number {
  return Number((100 * Math.expm1(loss)).toFixed(3));
}
