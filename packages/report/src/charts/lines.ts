import * as Plot from "@observablehq/plot";
import { axis, frame, GAP_LABELS, gapAxis, timeAxis } from "./axes.ts";
import { distinctColours } from "./colours.ts";
import type { Curve, GapReference, PerformanceProfile, Target } from "./data.ts";
import { type Drawing, plot, stacked, textAt, textBelow } from "./drawing.ts";
import { INK, type Medium } from "./medium.ts";
import { lineHeight, widest, wrap } from "./text.ts";

type Point = readonly [x: number, y: number];

interface Line {
  readonly label: string;
  readonly colour: string;
  readonly points: readonly Point[];
}

/** Each line has a dash and a symbol of its own, which tell it apart in grey. */
const STYLES = [
  { symbol: "circle", dash: undefined, isFilled: true },
  { symbol: "square", dash: "6 2.5", isFilled: false },
  { symbol: "triangle", dash: "1.5 2", isFilled: true },
  { symbol: "diamond", dash: "7 2 1.5 2", isFilled: false },
  { symbol: "square", dash: "3 3", isFilled: true },
  { symbol: "circle", dash: "11 3", isFilled: false },
  { symbol: "triangle", dash: "5 2 1.5 2 1.5 2", isFilled: false },
] as const;
const SYMBOLS_PER_LINE = 4;

const finalShare = (steps: readonly { percent: number }[]): number => steps.at(-1)?.percent ?? 0;

/** The median gap of the best schedule so far, over time. */
export function convergenceChart(curves: readonly Curve[], reference: GapReference, medium: Medium): Drawing {
  const colours = distinctColours(curves.map(({ place }) => place));
  const lines = curves.map(
    ({ config, isClaimed, points }, at): Line => ({
      label: markClaimed(config, isClaimed),
      colour: colours[at],
      points: points.map(({ seconds, gap }) => [seconds, gap]),
    }),
  );
  const [times, gaps] = [0, 1].map((at) => lines.flatMap(({ points }) => points.map((point) => point[at])));
  const { height, marginLeft } = frame(medium);
  return lineChart(lines, "linear", medium, {
    x: timeAxis(times, medium.width - marginLeft),
    y: { ...gapAxis(GAP_LABELS[reference], gaps, 1.3 * height), tickSpacing: 35 },
  });
}

/** Dolan and Moré's chart, with the ratio to the best cost given as a gap. */
export function profileChart(profiles: readonly PerformanceProfile[], medium: Medium): Drawing {
  const gaps = profiles.flatMap(({ steps }) => steps.map(({ gap }) => gap));
  const x = gapAxis(GAP_LABELS.best, [1.05 * Math.max(0, ...gaps)], medium.width - frame(medium).marginLeft);
  const [, end] = x.domain as number[];
  const colours = distinctColours([...profiles.keys()]);
  const lines = profiles.map(({ config, steps }, at): Line => {
    const start = steps[0]?.gap === 0 ? [] : [{ gap: 0, percent: 0 }];
    const whole = [...start, ...steps, { gap: end, percent: finalShare(steps) }];
    return { label: config, colour: colours[at], points: whole.map(({ gap, percent }) => [gap, percent]) };
  });
  return lineChart(lines, "step-after", medium, {
    x: { ...x, nice: false },
    y: { ...axis("Runs within the gap (%)"), domain: [0, 100], ticks: 5 },
  });
}

/** The share of the runs that have reached a gap, over time. */
export function targetChart({ gap, curves, reference }: Target, medium: Medium): Drawing {
  const end = Math.max(...curves.map(({ lastSeconds }) => lastSeconds)) || 1;
  const first = Math.min(end, ...curves.flatMap(({ steps }) => steps[0]?.seconds ?? []));
  const x = timeAxis([Math.max(0.001, 0.8 * first), 1.02 * end], medium.width - frame(medium).marginLeft);
  const [start] = x.domain as number[];
  const colours = distinctColours([...curves.keys()]);
  const lines = curves.map(({ config, isClaimed, steps }, at): Line => {
    const whole = [{ seconds: start, percent: 0 }, ...steps, { seconds: end, percent: finalShare(steps) }];
    const points = whole.map(({ seconds, percent }): Point => [Math.max(start, seconds), percent]);
    return { label: markClaimed(config, isClaimed), colour: colours[at], points };
  });
  const chart = lineChart(lines, "step-after", medium, {
    x,
    y: { ...axis("Runs at the target (%)"), domain: [0, 100], ticks: 5 },
  });
  const target = `Target: ${GAP_LABELS[reference].replace(" (%)", "").toLowerCase()} of at most ${gap}%`;
  return stacked([chart, textBelow(target.replace("-", "−"), medium)]);
}

function markClaimed(config: string, isClaimed: boolean): string {
  return isClaimed ? `${config} (claimed)` : config;
}

function lineChart(
  lines: readonly Line[],
  curve: Plot.CurveName,
  medium: Medium,
  scales: Pick<Plot.PlotOptions, "x" | "y">,
): Drawing {
  const marks = lines.map((line, at) => {
    // The symbols of different lines take turns, so that lines that coincide still show.
    const turns = Array.from({ length: SYMBOLS_PER_LINE }, (_, turn) => turn + (at + 0.5) / lines.length);
    const marked = turns.map(
      (turn) => line.points[Math.floor((turn * line.points.length) / SYMBOLS_PER_LINE)],
    );
    return lineMarks(line, at, marked, curve);
  });
  const zero = Plot.ruleY([0], { stroke: INK });
  const chart = plot(medium, { ...frame(medium), ...scales, marks: [zero, marks.toReversed()] });
  return stacked([key(lines, medium), chart]);
}

function lineMarks(
  { colour: stroke, points }: Line,
  position: number,
  marked: readonly Point[],
  curve?: Plot.CurveName,
): Plot.Markish[] {
  const { symbol, dash, isFilled } = STYLES[position];
  return [
    Plot.line(points, { curve, stroke, strokeWidth: 1.6, strokeDasharray: dash, strokeLinecap: "butt" }),
    Plot.dot(marked, { symbol, r: 2.8, stroke, strokeWidth: 1.2, fill: isFilled ? stroke : "white" }),
  ];
}

const SAMPLE_WIDTH = 34;
const PADDING = 6;

/** A sample of each line beside its label, in as many columns as fit. */
function key(lines: readonly Line[], medium: Medium): Drawing {
  const beside = SAMPLE_WIDTH + 2 * PADDING;
  const labels = lines.map(({ label }) => wrap(label, medium.width - beside - PADDING, medium));
  const columnWidth = beside + widest(labels.flat(), medium);
  const columns = Math.min(lines.length, Math.floor(medium.width / columnWidth));
  const rowHeight = Math.max(...labels.map(({ length }) => length)) * lineHeight(medium) + 2;
  const places = lines.map(
    (_, at): Point => [
      (medium.width - columns * columnWidth) / 2 + (at % columns) * columnWidth + PADDING,
      Math.floor(at / columns) * rowHeight + 0.8 * medium.fontSize,
    ],
  );
  const samples = plot(medium, {
    height: Math.ceil(Math.ceil(lines.length / columns) * rowHeight + 2),
    x: { type: "identity", axis: null },
    y: { type: "identity", axis: null },
    marks: places.map(([x, y], at) => {
      const along = (share: number): Point => [x + share * SAMPLE_WIDTH, y];
      return lineMarks({ ...lines[at], points: [along(0), along(1)] }, at, [along(0.5)]);
    }),
  });
  const texts = places.map(([x, y], at) =>
    textAt(labels[at], [x + SAMPLE_WIDTH + PADDING, y], "start", medium),
  );
  return { height: samples.height, content: [samples.content, texts] };
}
