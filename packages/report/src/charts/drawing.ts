import { type Content, Html, html } from "@ihtc/page";
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { INK, type Medium } from "./medium.ts";
import { lineHeight, wrap } from "./text.ts";

/** SVG elements that fill the width of their medium. */
export interface Drawing {
  readonly height: number;
  readonly content: Content;
}

/** Draws without a browser, so that a page needs no chart library. */
export function plot(medium: Medium, options: Plot.PlotOptions): Drawing {
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const svg = Plot.plot({
    document,
    width: medium.width,
    marginTop: 10,
    marginRight: 14,
    marginBottom: 3.3 * medium.fontSize,
    color: { type: "identity" },
    ...options,
  });
  // Few programs besides browsers know CSS.
  svg.querySelector("style")?.remove();
  return { height: Number(svg.getAttribute("height")), content: new Html(svg.innerHTML) };
}

/** One below the other. */
export function stacked(drawings: readonly Drawing[]): Drawing {
  let height = 0;
  const content = drawings.map((drawing) => {
    const placed = html`<g transform="translate(0,${height})">${drawing.content}</g>`;
    height += drawing.height;
    return placed;
  });
  return { height, content };
}

/** Lines of text, the first of which is centred on `y`. */
export function textAt(
  lines: readonly string[],
  [x, y]: readonly [number, number],
  anchor: "start" | "middle" | "end",
  medium: Medium,
): Content {
  return lines.map(
    (line, at) =>
      html`<text x="${x}" y="${y + 0.32 * medium.fontSize + at * lineHeight(medium)}" text-anchor="${anchor}">${line}</text>`,
  );
}

/** A few centred lines, to go below a chart. */
export function textBelow(text: string, medium: Medium): Drawing {
  const lines = wrap(text, medium.width - medium.fontSize, medium);
  const content = textAt(lines, [medium.width / 2, 0.8 * medium.fontSize], "middle", medium);
  return { height: Math.ceil((lines.length + 0.6) * lineHeight(medium)), content };
}

/** `attributes` give its size and its font. */
export function svgElement({ height, content }: Drawing, medium: Medium, attributes: Html): Html {
  return html`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${medium.width} ${height}" ${attributes} font-size="${medium.fontSize}" color="${INK}" fill="${INK}" text-anchor="middle">${content}</svg>`;
}
