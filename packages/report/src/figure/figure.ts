import { distinct, listed } from "@ihtc/basics";
import { html } from "@ihtc/page";
import { GAP_LABELS } from "../charts/axes.ts";
import type { FigureData } from "../charts/data.ts";
import { distributionChart } from "../charts/distribution.ts";
import { type Drawing, stacked, svgElement } from "../charts/drawing.ts";
import { effectChart } from "../charts/effect.ts";
import { convergenceChart, profileChart, targetChart } from "../charts/lines.ts";
import type { Medium } from "../charts/medium.ts";
import { rankChart } from "../charts/ranks.ts";
import { scatterChart } from "../charts/scatter.ts";

export interface FigureOptions {
  readonly format: "svg" | "pdf" | "png";
  readonly widthMm: number;
  readonly onWarning: (message: string) => void;
}

const UNITS_PER_MM = 4;
/** About 8 points, whatever the width. */
const FONT_SIZE = 11;

/** The file of a figure for print, which needs nothing beside it. */
export async function renderFigure(
  data: FigureData,
  { format, widthMm, onWarning }: FigureOptions,
): Promise<string | Uint8Array> {
  const medium = { width: UNITS_PER_MM * widthMm, fontSize: FONT_SIZE };
  if (format === "svg") return svgFile(draw(data, medium), medium);

  const { hasGlyph, toPdf, toPng } = await import("./convert.ts");
  const lacking = new Set<string>();
  const canDraw = (character: string): boolean => {
    if (!hasGlyph(character)) lacking.add(character);
    return !lacking.has(character);
  };
  const drawing = draw(data, { ...medium, canDraw });
  if (lacking.size > 0) {
    onWarning(
      `The font lacks ${listed([...lacking])}, so names show their code points. An SVG file keeps such names`,
    );
  }
  const svg = svgFile(drawing, medium);
  return format === "pdf" ? toPdf(svg, widthMm, drawing.height / UNITS_PER_MM) : toPng(svg, widthMm);
}

function draw(data: FigureData, medium: Medium): Drawing {
  switch (data.kind) {
    case "gaps":
      return distributionChart(data.configs, data.reference, medium);
    case "convergence":
      return convergenceChart(data.curves, data.reference, medium);
    case "ranks":
      return rankChart(data, medium);
    case "profile":
      return profileChart(data.profiles, medium);
    case "scatter":
      return scatterChart(data, medium);
    case "target":
      return targetChart(data, medium);
    case "effects": {
      const hasOneSweep = distinct(data.effects.map(({ sweep }) => sweep)).length === 1;
      const panels = data.effects.map((effect) => {
        const title = hasOneSweep ? effect.parameter : `${effect.parameter} in ${effect.sweep}`;
        return effectChart(effect, title, GAP_LABELS[data.reference], medium);
      });
      return stacked(panels);
    }
  }
}

function svgFile({ height, content }: Drawing, medium: Medium): string {
  const paper = html`<rect width="${medium.width}" height="${height}" fill="white"/>`;
  const attributes = html`width="${medium.width / UNITS_PER_MM}mm" height="${height / UNITS_PER_MM}mm" font-family="Helvetica, Arial, Liberation Sans, sans-serif"`;
  return `${svgElement({ height, content: [paper, content] }, medium, attributes).markup}\n`;
}
