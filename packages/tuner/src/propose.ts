import type { RandomSource } from "@ihtc/basics";
import { leastTried, recombinations } from "./combinations.ts";
import { descend, moveCoordinate, parameterPicker } from "./descend.ts";
import { type Matrix, varianceOfGap } from "./model/linear-algebra.ts";
import { BAD_RUN_LOSS, type Model } from "./model/model.ts";
import type { Point, Space } from "./space/space.ts";

const NEIGHBOURS = 60;
const SHORTEST_REACH = 0.02;
const LONGEST_REACH = 0.7;
const RESTARTS = 4;
const RANDOM_POINTS = 10;
/** One run seldom changes which setting looks best, so a point is judged as if it got this many times its runs. */
const LOOKAHEAD = 4;
/** A fitted model underestimates its uncertainty, by about this factor. */
const UNCERTAINTY_FACTOR = 2;
/** Late in the search, a point is worth half as much if it may cost more than the best by this many times the noise. */
const FAR_OFF = 4;
/** For each fit: combinations of categories that are tried though the model does not favour them. */
const CHALLENGERS = 2;
const ROUGH = { steps: 40 };
const IGNORING_RISK = { steps: 100, badRunLoss: 0.03 };

interface Request {
  /** The point of least predicted loss. */
  readonly best: Point;
  /** Points whose runs are under way. */
  readonly pending: readonly Point[];
  readonly tried: readonly Point[];
  /** Whether enough of the budget is left to follow up a surprise. */
  readonly isEarly: boolean;
  readonly runsEach: number;
  readonly count: number;
}

/**
 * The points whose runs would teach most about where the best setting lies (a knowledge gradient).
 * These are seldom the best itself: a slope is measured better from both sides. Early on, some challengers join them.
 */
export async function propose(
  space: Space,
  model: Model,
  request: Request,
  random: RandomSource,
): Promise<Point[]> {
  const { best, pending, tried, isEarly, runsEach, count } = request;
  const combinations = recombinations(space, model, best, tried, random);
  const candidates = [best, ...combinations, ...(await competitorsOf(space, model, best, random))];
  const points = [...candidates, ...pending];
  const covariance = model.cost.regression.covariance(points);
  const costs = points.map((point) => model.cost.regression.mean(point));
  const risks = points.map((point) => model.riskAt(point));
  const noise = costs.map((cost) => model.cost.noiseAt(cost) / runsEach);
  const gaps = candidates.map((_, at) =>
    Math.abs(costs[at] - costs[0] + BAD_RUN_LOSS * (risks[at] - risks[0])),
  );

  const worth = (at: number): number => {
    const spread = Math.sqrt(Math.max(0, covariance[at][at]) + noise[at] / LOOKAHEAD);
    let total = 0;
    for (let other = 1; other < candidates.length; other++) {
      total += expectedGain(
        gaps[other],
        (UNCERTAINTY_FACTOR * Math.abs(covariance[at][other] - covariance[at][0])) / spread,
      );
    }
    const squaredExcess = Math.max(0, costs[at] - costs[0]) ** 2 + varianceOfGap(covariance, at);
    const farness = isEarly ? 0 : squaredExcess / (FAR_OFF ** 2 * model.cost.noiseAt(costs[0]));
    return (total * (1 - risks[at])) / (1 + farness);
  };

  for (let at = candidates.length; at < points.length; at++) assumeRun(covariance, at, noise[at]);
  const open = new Set(candidates.keys());
  const instructive = Array.from({ length: count }, () => {
    const [, chosen] = [...open].map((at) => [worth(at), at]).reduce((a, b) => (b[0] > a[0] ? b : a));
    open.delete(chosen);
    assumeRun(covariance, chosen, noise[chosen]);
    return candidates[chosen];
  });
  const challengers = isEarly ? leastTried(space, combinations, [...tried, ...instructive], CHALLENGERS) : [];
  return [...(await probeEdge(space, model, best, random)), ...instructive, ...challengers];
}

/** A point that would be the best if bad runs mattered little. Trying it shows where they begin. */
async function probeEdge(space: Space, model: Model, best: Point, random: RandomSource): Promise<Point[]> {
  if (!model.hasRisk) return [];
  const risky = await descend(space, model, best, IGNORING_RISK, random);
  return model.riskAt(risky) > 2 * model.riskAt(best) + 0.01 ? [risky] : [];
}

/** Points that might be better than the best: near it, in other valleys, and anywhere. */
async function competitorsOf(
  space: Space,
  model: Model,
  best: Point,
  random: RandomSource,
): Promise<Point[]> {
  const pick = parameterPicker(space, model, random);
  const influences = space.parameters.map((_, at) => model.cost.kernel.influence(at));
  const strongest = Math.max(...influences);
  const neighbour = (): Point | undefined => {
    const point = best.slice();
    const reach = LONGEST_REACH * (SHORTEST_REACH / LONGEST_REACH) ** random.fraction();
    // The less a parameter seems to act, the further it is moved, which shows whether that is so.
    influences.forEach((influence, at) => {
      if (random.chance(0.6))
        moveCoordinate(space, point, at, Math.min(1, reach * (strongest / influence) ** 0.25), random);
    });
    if (random.chance(0.3)) moveCoordinate(space, point, pick(), 1, random);
    return space.snap(point);
  };
  const valleys: Point[] = [];
  while (valleys.length < RESTARTS)
    valleys.push(await descend(space, model, space.randomPoint(random), ROUGH, random));
  return [
    ...Array.from({ length: NEIGHBOURS }, neighbour).filter((point) => point !== undefined),
    ...valleys,
    ...Array.from({ length: RANDOM_POINTS }, () => space.randomPoint(random)),
  ];
}

/** The mean of max(0, x) for x around -`gap`. A logistic curve approximates the normal one. */
function expectedGain(gap: number, deviation: number): number {
  return deviation > 0 ? deviation * Math.log1p(Math.exp((-1.7 * gap) / deviation)) : 0;
}

/** Takes out of the covariance what a run at this point will tell, whatever its result. */
function assumeRun(covariance: Matrix, at: number, noise: number): void {
  const shared = covariance[at].slice();
  const total = Math.max(0, shared[at]) + noise;
  covariance.forEach((row, a) => {
    for (let b = 0; b < row.length; b++) row[b] -= (shared[a] * shared[b]) / total;
  });
}
