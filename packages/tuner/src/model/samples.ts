import type { Point } from "../space/space.ts";

/** A finished run. Runs of one setting share one point. */
export interface Sample {
  readonly point: Point;
  readonly instance: number;
  /** Null for a run that was infeasible, failed or over its budget. */
  readonly cost: number | null;
}

/** Samples with their points and instances numbered from 0, in the order in which they first appear. */
export interface Dataset {
  readonly points: readonly Point[];
  readonly instances: readonly number[];
  readonly runs: readonly (Omit<Sample, "point"> & { readonly point: number })[];
}

export function datasetOf(samples: readonly Sample[]): Dataset {
  const points = new Map<Point, number>();
  const instances = new Map<number, number>();
  const runs = samples.map(({ point, instance, cost }) => ({
    point: numberIn(points, point),
    instance: numberIn(instances, instance),
    cost,
  }));
  return { points: [...points.keys()], instances: [...instances.keys()], runs };
}

function numberIn<T>(numbers: Map<T, number>, item: T): number {
  const number = numbers.get(item) ?? numbers.size;
  numbers.set(item, number);
  return number;
}
