// Categorical parameters may help only together. No run hints at such a combination until it is tried.

import { type RandomSource, sum } from "@ihtc/basics";
import type { Model } from "./model/model.ts";
import { isCategorical } from "./space/parameter.ts";
import type { Point, Space } from "./space/space.ts";

const FAVOURITES = 10;
const DRAWS = 30;
/** A tried combination counts for this share towards one that differs from it in one category. */
const NEARNESS = 1 / 8;

/** The best point with other combinations of categories: the most promising of those that were tried, and random ones. */
export function recombinations(
  space: Space,
  model: Model,
  best: Point,
  tried: readonly Point[],
  random: RandomSource,
): Point[] {
  const { parameters } = space;
  if (parameters.filter(isCategorical).length < 2) return [];
  const isTaken = parameters.map((parameter) => isCategorical(parameter) || parameter.when !== undefined);
  const withCategoriesOf = (others: readonly Point[]): Point[] => {
    const points = others.map((other) => best.map((own, at) => (isTaken[at] ? other[at] : own)));
    return [...new Map(points.map((point) => [point.join(), point])).values()].flatMap(
      (point) => space.snap(point) ?? [],
    );
  };
  const favourites = lowestBy(
    withCategoriesOf(tried),
    (point) => model.cost.regression.mean(point),
    FAVOURITES,
  );
  return withCategoriesOf([...favourites, ...Array.from({ length: DRAWS }, () => space.randomPoint(random))]);
}

/** The `count` points whose combinations are least like those that were tried, whatever the model expects of them. */
export function leastTried(
  space: Space,
  points: readonly Point[],
  tried: readonly Point[],
  count: number,
): Point[] {
  const categories = space.parameters.flatMap((parameter, at) => (isCategorical(parameter) ? at : []));
  const likeness = (a: Point, b: Point): number =>
    NEARNESS ** categories.filter((at) => a[at] !== b[at]).length;
  return lowestBy(points, (point) => sum(tried.map((other) => likeness(point, other))), count);
}

function lowestBy(points: readonly Point[], measure: (point: Point) => number, count: number): Point[] {
  const measured = points
    .map((point) => ({ point, value: measure(point) }))
    .sort((a, b) => a.value - b.value);
  return measured.slice(0, count).map(({ point }) => point);
}
