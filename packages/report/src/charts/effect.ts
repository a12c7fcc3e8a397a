import { showNumber } from "@ihtc/page";
import * as Plot from "@observablehq/plot";
import { axis, frame, rangeIfAllZero } from "./axes.ts";
import { configColour } from "./colours.ts";
import type { Effect } from "./data.ts";
import { type Drawing, plot, stacked, textAt } from "./drawing.ts";
import { GREY, INK, type Medium } from "./medium.ts";
import { lineHeight, widest, wrap } from "./text.ts";

type EffectLevels = Pick<Effect, "levels" | "isOrdered">;

/** Beyond this, the single configs hide their means. */
const MOST_DOTS = 250;
/** In ems. A value with less room than this is turned on its side. */
const NARROWEST_VALUE = 4.5;

/** The mean gap at each value of a parameter, as a dot and a figure, with a small dot for each config that has the value. */
export function effectChart(effect: EffectLevels, title: string, label: string, medium: Medium): Drawing {
  const means = effect.levels.map(({ mean }, at) => [at, mean]);
  const dots = effect.levels.flatMap(({ gaps }, at) => (gaps.length > 1 ? gaps.map((gap) => [at, gap]) : []));
  const { height, marginLeft } = frame(medium);
  const length = medium.width - marginLeft - 14;
  const { x, marginBottom } = valueAxis(effect, length, medium);
  const figures = effect.levels.map(({ mean }) => showNumber(mean, 2));
  const hasRoomForFigures = (widest(figures, medium) + 4) * figures.length <= length;
  const chart = plot(medium, {
    height: Math.ceil(0.75 * height + marginBottom),
    marginLeft,
    marginTop: lineHeight(medium) + 8,
    marginBottom,
    x,
    y: { ...axis(label), ticks: 5, zero: true, ...rangeIfAllZero([...means, ...dots].map(([, gap]) => gap)) },
    marks: [
      Plot.dot(dots.length <= MOST_DOTS ? dots : [], { r: 2.2, stroke: GREY, strokeWidth: 1 }),
      Plot.line(effect.isOrdered ? means : [], { stroke: configColour(0), strokeWidth: 1.6 }),
      Plot.dot(means, { r: 3.5, fill: configColour(0) }),
      Plot.text(hasRoomForFigures ? means : [], { text: figures, lineAnchor: "bottom", dy: -7, fill: INK }),
    ],
  });
  const lines = wrap(title, length, medium);
  const content = textAt(lines, [marginLeft + length / 2, medium.fontSize / 2], "middle", medium);
  return stacked([chart, { height: Math.ceil(lines.length * lineHeight(medium) + 5), content }]);
}

/** Where the values crowd, some numbers go unlabelled, since their order tells enough. Words are turned instead. */
function valueAxis(
  { levels, isOrdered }: EffectLevels,
  length: number,
  medium: Medium,
): { x: Plot.ScaleOptions; marginBottom: number } {
  const room = length / levels.length - 4;
  const whole = levels.map(({ value }) => wrap(value || '""', 10 * medium.fontSize, medium));
  const longest = widest(whole.flat(), medium);
  const isTurned = !isOrdered && room < Math.min(longest, NARROWEST_VALUE * medium.fontSize);
  const labels = isOrdered || isTurned ? whole : levels.map(({ value }) => wrap(value || '""', room, medium));
  const thickness = Math.max(...labels.map((lines) => lines.length)) * lineHeight(medium);
  const needed = isTurned ? thickness : isOrdered ? longest + 6 : 1;
  const every = Math.ceil((needed * levels.length) / length);
  return {
    marginBottom: 12 + (isTurned ? longest : thickness),
    x: {
      type: "point",
      domain: [...levels.keys()],
      ticks: [...levels.keys()].filter((at) => at % every === 0),
      tickFormat: (at: number) => labels[at].join("\n"),
      tickRotate: isTurned ? -90 : 0,
      label: null,
    },
  };
}
