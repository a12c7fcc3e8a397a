import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { showNumber } from "../format.ts";
import { Html, html } from "../html.ts";
import { PALETTE } from "../page.ts";
import { axis, bands, gapAxis, timeAxis } from "./axes.ts";
import type { ConfigFacts, Curve, Effect, GapRow, PairFacts } from "./data.ts";

const WIDTH = 1000;
const INK = "#1b2430";
const GREY = "#8a94a3";

/** The best configs have a colour of their own throughout the report. Yellow is too faint for a line. */
export const CONFIG_COLOURS = PALETTE.filter((colour) => colour !== "#f0e442");

function configColour(position: number): string {
  return CONFIG_COLOURS[position] ?? GREY;
}

/** Draws on the server, so that the page needs no chart library and each figure is plain SVG. */
function draw(description: string, options: Plot.PlotOptions): Html {
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const svg = Plot.plot({
    document,
    width: WIDTH,
    marginBottom: 44,
    ...options,
  });
  svg.setAttribute("font-size", "12.5");
  return html`<figure role="img" aria-label="${description}">${new Html(svg.outerHTML)}</figure>`;
}

export function pairChart(pairs: readonly PairFacts[]): Html {
  const rows = pairs.map((pair, row) => ({ ...pair, row, colour: pair.significant ? PALETTE[0] : GREY }));
  return draw("The difference in cost between pairs of configs", {
    ...bands(pairs.map(({ a, b }) => `${a}${a.length + b.length > 40 ? "\n" : " "}vs ${b}`)),
    x: axis("Cost of the first against the second (%); lower is cheaper"),
    color: { type: "identity" },
    marks: [
      Plot.ruleX([0], { stroke: INK }),
      Plot.ruleY(rows, {
        y: "row",
        x1: (row) => row.interval?.[0],
        x2: (row) => row.interval?.[1],
        stroke: "colour",
        strokeWidth: 2.5,
      }),
      Plot.dot(rows, {
        y: "row",
        x: "percent",
        r: 4.5,
        stroke: "colour",
        fill: (row) => (row.significant ? row.colour : "white"),
      }),
    ],
  });
}

/** Beyond this, dots hide the boxes and weigh the page down. */
const MOST_DOTS = 2500;

export function distributionChart(
  configs: readonly ConfigFacts[],
  gaps: readonly GapRow[],
  gapLabel: string,
): Html {
  const boxes = configs.flatMap(({ spread, meanGap }, row) => {
    if (!spread) return [];
    const [min, low, median, high, max] = spread;
    return { row, min, low, median, high, max, meanGap, colour: configColour(row) };
  });
  const dots = gaps
    .filter(({ isInMean }) => isInMean)
    .flatMap(({ instance, cells }) => cells.map(({ gap }, row) => ({ instance, gap, row })));
  return draw("The distribution of each config's gaps over the instances", {
    ...bands(configs.map(({ label }) => label)),
    x: gapAxis(
      gapLabel,
      boxes.flatMap(({ min, max }) => [min, max]),
    ),
    color: { type: "identity" },
    marks: [
      Plot.ruleX([0], { stroke: INK }),
      Plot.ruleY(boxes, { y: "row", x1: "min", x2: "max", stroke: "colour" }),
      Plot.barX(boxes, {
        y: "row",
        x1: "low",
        x2: "high",
        fill: "colour",
        fillOpacity: 0.22,
        stroke: "colour",
        insetTop: 3,
        insetBottom: 3,
      }),
      Plot.dot(dots.length <= MOST_DOTS ? dots : [], {
        y: "row",
        x: "gap",
        r: 2.5,
        fill: (dot) => configColour(dot.row),
        fillOpacity: 0.75,
        title: "instance",
      }),
      Plot.tickX(boxes, { y: "row", x: "median", stroke: INK, strokeWidth: 2, insetTop: 3, insetBottom: 3 }),
      Plot.dot(boxes, {
        y: "row",
        x: "meanGap",
        symbol: "diamond2",
        r: 4,
        fill: "white",
        stroke: INK,
        strokeWidth: 1.2,
      }),
    ],
  });
}

export function convergenceChart(
  curves: readonly Curve[],
  colours: readonly string[],
  gapLabel: string,
): Html {
  const points = curves.flatMap((curve, at) =>
    curve.points.map((point) => ({ ...point, at, colour: colours[at] })),
  );
  return draw("How the gap falls with time", {
    height: 340,
    marginLeft: 64,
    x: timeAxis(points.map(({ seconds }) => seconds)),
    y: gapAxis(
      gapLabel,
      points.map(({ gap }) => gap),
    ),
    color: { type: "identity" },
    marks: [
      Plot.ruleY([0], { stroke: INK }),
      Plot.line(points, { x: "seconds", y: "gap", z: "at", stroke: "colour", strokeWidth: 2 }),
      Plot.dot(points, Plot.selectLast({ x: "seconds", y: "gap", z: "at", fill: "colour", r: 3.5 })),
    ],
  });
}

export function effectChart({ parameter, levels }: Effect, gapLabel: string): Html {
  const dots = levels.flatMap(({ value, gaps }) =>
    gaps.length > 1 ? gaps.map((gap) => ({ value, gap })) : [],
  );
  return draw(`The effect of ${parameter}`, {
    width: WIDTH / 2 - 12,
    height: 250,
    marginLeft: 64,
    x: {
      ...axis(parameter),
      grid: false,
      type: "point",
      domain: levels.map(({ value }) => value),
      ticks: thinned(levels.map(({ value }) => value)),
    },
    y: { ...axis(gapLabel), ticks: 5, zero: true },
    marks: [
      Plot.dot(dots.length <= MOST_DOTS / 10 ? dots : [], {
        x: "value",
        y: "gap",
        r: 3,
        fill: GREY,
        fillOpacity: 0.6,
      }),
      Plot.line(levels, { x: "value", y: "mean", stroke: PALETTE[0], strokeWidth: 2, marker: "circle" }),
    ],
  });
}

function thinned(values: readonly string[]): string[] {
  return values.filter((_, at) => at % Math.ceil(values.length / 10) === 0);
}

export function componentChart(configs: readonly ConfigFacts[], names: readonly string[]): Html {
  const parts = configs.flatMap(({ components }, row) =>
    (components ?? []).map((cost, at) => ({
      row,
      cost,
      colour: PALETTE[at],
      title: `${names[at]}: ${showNumber(cost)}`,
    })),
  );
  return draw("The cost components of each config", {
    ...bands(configs.map(({ label }) => label)),
    x: axis("Mean weighted cost"),
    color: { type: "identity" },
    marks: [
      Plot.barX(parts, {
        y: "row",
        x: "cost",
        fill: "colour",
        stroke: "white",
        strokeWidth: 0.5,
        title: "title",
      }),
    ],
  });
}
