// The charts that only the page has, and how the page holds any chart.

import { type Html, html, PALETTE, showNumber } from "@ihtc/page";
import * as Plot from "@observablehq/plot";
import { axis, bands, rangeIfAllZero } from "../charts/axes.ts";
import { type Drawing, plot, svgElement } from "../charts/drawing.ts";
import { GREY, INK, type Medium, PAGE } from "../charts/medium.ts";
import type { ConfigFacts, PairFacts } from "./data.ts";

export function figure(description: string, drawing: Drawing, medium: Medium = PAGE): Html {
  const svg = svgElement(drawing, medium, html`width="${medium.width}" height="${drawing.height}"`);
  return html`<figure role="img" aria-label="${description}">${svg}</figure>`;
}

export function pairChart(pairs: readonly PairFacts[]): Drawing {
  const rows = pairs.map((pair, row) => ({ ...pair, row, colour: colourOf(pair) }));
  const labels = pairs.map(({ a, b }) => (a.length + b.length > 40 ? [a, `vs ${b}`] : `${a} vs ${b}`));
  return plot(PAGE, {
    ...bands(labels, PAGE),
    x: {
      ...axis("Cost of the first against the second (%); lower is cheaper"),
      ...rangeIfAllZero(pairs.flatMap(({ percent, interval }) => [percent, ...(interval ?? [])])),
    },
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
        symbol: (row: PairFacts) => (row.fair ? "circle" : "times"),
        stroke: "colour",
        fill: (row) => (row.significant ? row.colour : "white"),
      }),
    ],
  });
}

function colourOf({ fair, significant }: PairFacts): string {
  if (!fair) return PALETTE[5];
  return significant ? PALETTE[0] : GREY;
}

export function componentChart(configs: readonly ConfigFacts[], names: readonly string[]): Drawing {
  const parts = configs.flatMap(({ components }, row) =>
    (components ?? []).map((cost, at) => ({
      row,
      cost,
      colour: PALETTE[at],
      title: `${names[at]}: ${showNumber(cost)}`,
    })),
  );
  const labels = configs.map(({ label }) => label);
  const style = { fill: "colour", stroke: "white", strokeWidth: 0.5, title: "title" };
  return plot(PAGE, {
    ...bands(labels, PAGE),
    x: axis("Mean weighted cost"),
    marks: [Plot.barX(parts, { y: "row", x: "cost", ...style })],
  });
}
