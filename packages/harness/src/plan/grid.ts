import type { ParamValues } from "@ihtc/formats";
import { typedValue } from "@ihtc/formats/documents";
import { configOf, type Family } from "./configs.ts";
import type { ParamGrid } from "./spec.ts";
import type { Config } from "./sweep.ts";

/** How many configs a grid expands to, found without expanding it. */
export function gridSize(grid: ParamGrid): number {
  return Object.values(grid).reduce<number>((size, values) => size * [values].flat().length, 1);
}

/** One config for each point of the grid, named by its values on the axes. */
export function expandGrid(family: Family, grid: ParamGrid): Config[] {
  const params = Object.entries(grid).sort(([a], [b]) => (a < b ? -1 : 1));
  const axes = params.filter(([, values]) => Array.isArray(values)).map(([param]) => param);

  let points: ParamValues[] = [{}];
  for (const [param, values] of params) {
    points = points.flatMap((point) => [values].flat().map((value) => ({ ...point, [param]: value })));
  }
  return points.map((point) => {
    const label = axes.map((axis) => `${axis}=${family.command ? point[axis] : typedValue(point[axis])}`);
    return configOf(family, axes.length > 0 ? `${family.name}[${label.join(",")}]` : family.name, point);
  });
}

/** The axes that a config's name shows. */
export function countAxes({ name, family }: Pick<Config, "name" | "family">): number {
  return name.slice(family.length).split("=").length - 1;
}
