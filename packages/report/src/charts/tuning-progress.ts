import * as Plot from "@observablehq/plot";
import { axis, frame, gapAxis } from "./axes.ts";
import { configColour } from "./colours.ts";
import { type Drawing, plot } from "./drawing.ts";
import { GREY, type Medium } from "./medium.ts";

/** Each setting of a tuning, at the run in which it was first tried. */
export type TuningProgress = readonly { readonly run: number; readonly percent: number }[];

export function tuningProgressChart(
  progress: TuningProgress,
  runs: number,
  label: string,
  medium: Medium,
): Drawing {
  const settings = progress.map(({ run, percent }) => [run, percent]);
  const percents = progress.map(({ percent }) => percent);
  let least = Number.POSITIVE_INFINITY;
  const bestSoFar = progress.map(({ run, percent }) => {
    least = Math.min(least, percent);
    return [run, least];
  });
  const line = { curve: "step-after", stroke: configColour(0), strokeWidth: 1.6 } as const;
  return plot(medium, {
    ...frame(medium),
    x: { ...axis("Runs"), domain: [0, Math.max(runs, ...progress.map(({ run }) => run))] },
    y: gapAxis(label, percents, frame(medium).height),
    marks: [
      Plot.dot(settings, { r: 2.2, stroke: GREY, strokeWidth: 1 }),
      Plot.line([...bestSoFar, [runs, least]], line),
    ],
  });
}
