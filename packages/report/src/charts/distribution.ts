import * as Plot from "@observablehq/plot";
import { bands, GAP_LABELS, gapAxis } from "./axes.ts";
import { configColour } from "./colours.ts";
import type { Distribution, GapReference } from "./data.ts";
import { type Drawing, plot } from "./drawing.ts";
import { INK, type Medium } from "./medium.ts";
import { legible } from "./text.ts";

/** Beyond this, dots hide the boxes and make a page heavy. */
const MOST_DOTS = 2500;

/** A box of the quartiles for each config, with a bar at the median and a diamond at the mean. */
export function distributionChart(
  configs: readonly Distribution[],
  reference: GapReference,
  medium: Medium,
): Drawing {
  const boxes = configs.flatMap(({ spread, meanGap }, row) => {
    if (!spread) return [];
    const [min, low, median, high, max] = spread;
    return { row, min, low, median, high, max, meanGap, colour: configColour(row) };
  });
  const dots = configs.flatMap(({ dots }, row) =>
    dots.map(({ instance, gap }) => ({
      row,
      gap,
      title: legible(instance, medium),
      colour: configColour(row),
    })),
  );
  const empty = [...configs.keys()].filter((row) => !configs[row].spread);
  const labels = configs.map(({ label }) => label);
  const rows = bands(labels, medium);
  const ends = boxes.flatMap(({ min, max }) => [min, max]);
  const inset = { insetTop: 2, insetBottom: 2 };
  const r = medium.fontSize / 6;
  const shownDots = dots.length <= MOST_DOTS ? dots : [];
  const diamond = { symbol: "diamond2", r: 1.8 * r, fill: "white", stroke: INK, strokeWidth: 1.2 } as const;
  const box = { fill: "colour", fillOpacity: 0.22, stroke: "colour", ...inset };
  return plot(medium, {
    ...rows,
    x: gapAxis(GAP_LABELS[reference], ends, medium.width - rows.marginLeft),
    marks: [
      Plot.ruleX([0], { stroke: INK }),
      Plot.ruleY(boxes, { y: "row", x1: "min", x2: "max", stroke: "colour" }),
      Plot.barX(boxes, { y: "row", x1: "low", x2: "high", ...box }),
      Plot.dot(shownDots, { y: "row", x: "gap", r, fill: "colour", fillOpacity: 0.75, title: "title" }),
      Plot.tickX(boxes, { y: "row", x: "median", stroke: INK, strokeWidth: 2, ...inset }),
      Plot.dot(boxes, { y: "row", x: "meanGap", ...diamond }),
      Plot.text(empty, { y: (row) => row, text: () => "no gap to show", frameAnchor: "middle" }),
    ],
  });
}
