import type { Cell, Table } from "@ihtc/formats/print";
import type { FigureData, ScatterSide } from "@ihtc/report";

/** The numbers that a figure is drawn from, a point to a row. */
export function figureTable(figure: FigureData): Table {
  switch (figure.kind) {
    case "gaps":
      return {
        columns: ["config", "instance", "gap"],
        rows: figure.configs.flatMap(({ label, dots }) =>
          dots.map(({ instance, gap }) => [label, instance, gap]),
        ),
      };
    case "convergence":
      return {
        columns: ["config", "seconds", "gap", "claimed"],
        rows: figure.curves.flatMap(({ config, points, isClaimed }) =>
          points.map(({ seconds, gap }) => [config, seconds, gap, isClaimed]),
        ),
      };
    case "ranks":
      return {
        columns: ["config", "mean_rank", "bars"],
        rows: figure.configs.map(({ label, meanRank }, at) => {
          const bars = figure.groups.flatMap((group, bar) => (group.includes(at) ? bar + 1 : []));
          return [label, meanRank, bars.join(" ")];
        }),
      };
    case "profile":
      return {
        columns: ["config", "gap", "percent"],
        rows: figure.profiles.flatMap(({ config, steps }) =>
          (steps.length > 0 ? steps : [{ gap: 0, percent: 0 }]).map(({ gap, percent }) => [
            config,
            gap,
            percent,
          ]),
        ),
      };
    case "effects":
      return {
        columns: ["sweep", "parameter", "value", "mean_gap", "config_gap"],
        rows: figure.effects.flatMap(({ sweep, parameter, levels }) =>
          levels.flatMap(({ value, mean, gaps }) => gaps.map((gap) => [sweep, parameter, value, mean, gap])),
        ),
      };
    case "scatter":
      return {
        columns: ["instance", ...["a", "b"].flatMap((side) => SIDE_COLUMNS.map((name) => side + name))],
        rows: figure.points.map(({ instance, a, b }) => [
          instance,
          ...sideCells(figure.a, a),
          ...sideCells(figure.b, b),
        ]),
      };
    case "target":
      return {
        columns: ["config", "seconds", "percent", "claimed"],
        rows: figure.curves.flatMap(({ config, steps, isClaimed }) =>
          [{ seconds: 0, percent: 0 }, ...steps].map(({ seconds, percent }) => [
            config,
            seconds,
            percent,
            isClaimed,
          ]),
        ),
      };
  }
}

const SIDE_COLUMNS = ["", "_cost", "_gap", "_runs", "_infeasible_or_failed"];

function sideCells(config: string, { cost, gap, runs, badRuns }: ScatterSide): Cell[] {
  return [config, cost, gap, runs, badRuns];
}
