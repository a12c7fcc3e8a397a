import type { Cell, Table } from "@ihtc/formats/print";
import type { FigureData, ScatterSide } from "@ihtc/report";

const SIDE_COLUMNS = ["", "_cost", "_gap", "_runs", "_infeasible_or_failed"];

const COLUMNS: Record<FigureData["kind"], string[]> = {
  gaps: ["config", "instance", "gap"],
  convergence: ["config", "seconds", "gap", "claimed"],
  ranks: ["config", "mean_rank", "bars"],
  profile: ["config", "gap", "percent"],
  effects: ["sweep", "parameter", "value", "mean_gap", "config_gap"],
  scatter: ["instance", ...["a", "b"].flatMap((side) => SIDE_COLUMNS.map((name) => side + name))],
  target: ["config", "seconds", "percent", "claimed"],
};

/** The numbers that a figure is drawn from, a point to a row. */
export function figureTable(figure: FigureData): Table {
  return { columns: COLUMNS[figure.kind], rows: rowsOf(figure) };
}

function rowsOf(figure: FigureData): Cell[][] {
  switch (figure.kind) {
    case "gaps":
      return figure.configs.flatMap(({ label, dots }) => dots.map((dot) => [label, dot.instance, dot.gap]));
    case "convergence":
      return figure.curves.flatMap(({ config, points, isClaimed }) =>
        points.map(({ seconds, gap }) => [config, seconds, gap, isClaimed]),
      );
    case "ranks":
      return figure.configs.map(({ label, meanRank }, at) => {
        const bars = figure.groups.flatMap((group, bar) => (group.includes(at) ? bar + 1 : []));
        return [label, meanRank, bars.join(" ")];
      });
    case "profile":
      return figure.profiles.flatMap(({ config, steps }) =>
        steps.length > 0 ? steps.map(({ gap, percent }) => [config, gap, percent]) : [[config, 0, 0]],
      );
    case "effects":
      return figure.effects.flatMap(({ sweep, parameter, levels }) =>
        levels.flatMap(({ value, mean, gaps }) => gaps.map((gap) => [sweep, parameter, value, mean, gap])),
      );
    case "scatter":
      return figure.points.map(({ instance, a, b }) => [
        instance,
        ...cells(figure.a, a),
        ...cells(figure.b, b),
      ]);
    case "target":
      return figure.curves.flatMap(({ config, steps, isClaimed }) => [
        [config, 0, 0, isClaimed],
        ...steps.map(({ seconds, percent }) => [config, seconds, percent, isClaimed]),
      ]);
  }
}

function cells(config: string, { cost, gap, runs, badRuns }: ScatterSide): Cell[] {
  return [config, cost, gap, runs, badRuns];
}
