import type { RandomSource } from "@ihtc/basics";
import { BAD_RUN_LOSS, type Model } from "./model/model.ts";
import { isCategorical } from "./space/parameter.ts";
import type { Point, Space } from "./space/space.ts";
import { yieldNowAndThen } from "./yield-now-and-then.ts";

/** Moves one coordinate, in place, by up to `reach`. The point needs snapping afterwards. */
export function moveCoordinate(
  space: Space,
  point: Point,
  at: number,
  reach: number,
  random: RandomSource,
): void {
  const parameter = space.parameters[at];
  if (!isCategorical(parameter)) point[at] += random.between(-reach, reach);
  else if (random.chance(reach)) point[at] = random.integer(0, parameter.values.length - 1);
}

/** Draws parameters, in proportion to their influence. */
export function parameterPicker(space: Space, model: Model, random: RandomSource): () => number {
  const odds = space.parameters.map((_, at) => [at, Math.sqrt(model.cost.kernel.influence(at))] as const);
  return () => random.draw(odds);
}

interface Effort {
  readonly steps: number;
  /** What a bad run counts as, if not the usual. */
  readonly badRunLoss?: number;
}

/** A local search for the least predicted loss, by random steps of all sizes in one or two parameters. */
export async function descend(
  space: Space,
  model: Model,
  start: Point,
  effort: Effort,
  random: RandomSource,
): Promise<Point> {
  const { steps, badRunLoss = BAD_RUN_LOSS } = effort;
  const pick = parameterPicker(space, model, random);
  let best = start;
  let least = Number.POSITIVE_INFINITY;
  const consider = (point: Point | undefined): void => {
    if (!point) return;
    const cost = model.cost.regression.mean(point);
    // The risk takes far longer to work out.
    const loss = cost < least ? cost + badRunLoss * model.riskAt(point) : cost;
    if (loss < least) [best, least] = [point, loss];
  };

  consider(space.snap(start));
  for (let step = 0; step < steps; step++) {
    await yieldNowAndThen();
    const next = best.slice();
    const reach = 100 ** -random.fraction();
    for (let moves = random.integer(1, 2); moves > 0; moves--) {
      const at = pick();
      moveCoordinate(space, next, at, isCategorical(space.parameters[at]) ? 1 : reach, random);
    }
    consider(space.snap(next));
  }
  return best;
}
