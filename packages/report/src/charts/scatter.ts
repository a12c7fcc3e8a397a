import * as Plot from "@observablehq/plot";
import { frame, GAP_LABELS, gapAxis } from "./axes.ts";
import { configColour } from "./colours.ts";
import type { Scatter, ScatterPoint } from "./data.ts";
import { type Drawing, plot, stacked, textBelow } from "./drawing.ts";
import { GREY, INK, type Medium } from "./medium.ts";
import { legible } from "./text.ts";

/** In ems: the room beside the frame for the instances on which a config has no feasible run. */
const STRIP = 1.3;

const isSolvedByBoth = ({ a, b }: ScatterPoint): boolean => a.gap !== null && b.gap !== null;
const hasBadRuns = ({ a, b }: ScatterPoint): boolean => a.badRuns + b.badRuns > 0;

/** An instance to a point, on two equal scales. `a` is cheaper above the diagonal. */
export function scatterChart({ a, b, points, reference }: Scatter, medium: Medium): Drawing {
  const solved = points.filter(isSolvedByBoth);
  const strip = solved.length < points.length ? STRIP * medium.fontSize : 0;
  const { marginLeft } = frame(medium);
  const side = medium.width - marginLeft - 14 - strip;
  const gaps = points.flatMap((point) => [point.a.gap ?? [], point.b.gap ?? []].flat());
  const scale = (config: string): Plot.ScaleOptions => ({
    ...gapAxis(legible(config, medium), gaps, side),
    inset: 6,
    tickSpacing: 50,
  });
  const colour = configColour(0);
  const chart = plot(medium, {
    height: Math.ceil(10 + strip + side + 3.3 * medium.fontSize),
    marginLeft,
    marginTop: 10 + strip,
    marginRight: 14 + strip,
    x: scale(a),
    y: scale(b),
    marks: [
      Plot.frame({ stroke: GREY }),
      diagonal,
      Plot.dot(solved, {
        x: (point) => point.a.gap,
        y: (point) => point.b.gap,
        r: 2.8,
        stroke: colour,
        strokeWidth: 1.2,
        fill: (point) => (hasBadRuns(point) ? "white" : colour),
        title: ({ instance }) => legible(instance, medium),
      }),
      crosses(points, strip / 2 + 1),
    ],
  });
  const key = [
    `${GAP_LABELS[reference]}. Each point is an instance.`,
    solved.some(hasBadRuns) && "A ring has some infeasible or failed runs.",
    strip > 0 && "A cross has no feasible run of one config, or of both.",
  ];
  return stacked([chart, textBelow(key.filter(Boolean).join(" "), medium)]);
}

/** From corner to corner, since the two scales are the same. */
const diagonal: Plot.RenderFunction = (_index, _scales, _values, size, { document }) => {
  const line = document.createElementNS("http://www.w3.org/2000/svg", "path");
  const from = [size.marginLeft, size.height - size.marginBottom];
  const to = [size.width - size.marginRight, size.marginTop];
  line.setAttribute("d", `M${from}L${to}`);
  line.setAttribute("stroke", INK);
  return line;
};

/** Beyond the far end of the scale of each config that has no feasible run. */
function crosses(points: readonly ScatterPoint[], distance: number): Plot.Markish[] {
  const style = { symbol: "times", r: 3.2, stroke: INK, strokeWidth: 1.3 } as const;
  const corner = { x: null, y: null, frameAnchor: "top-right", dx: distance, dy: -distance };
  const where = (isAMissing: boolean, isBMissing: boolean): ScatterPoint[] =>
    points.filter(({ a, b }) => (a.gap === null) === isAMissing && (b.gap === null) === isBMissing);
  return [
    Plot.dot(where(true, false), { ...style, y: ({ b }) => b.gap, frameAnchor: "right", dx: distance }),
    Plot.dot(where(false, true), { ...style, x: ({ a }) => a.gap, frameAnchor: "top", dy: -distance }),
    Plot.dot(where(true, true), { ...style, ...corner } as Plot.DotOptions),
  ];
}
