import type * as Plot from "@observablehq/plot";
import type { GapReference } from "./data.ts";
import type { Medium } from "./medium.ts";
import { lineHeight, widest, wrap } from "./text.ts";

export const GAP_LABELS: Record<GapReference, string> = {
  record: "Gap to the record (%)",
  best: "Gap to the best found (%)",
  mixed: "Gap to the reference (%)",
};

/** One band per label, whose parts each start a line. Rows are told by position, since two labels may be shortened alike. */
export function bands(
  labels: readonly (string | string[])[],
  medium: Medium,
): Plot.PlotOptions & { marginLeft: number } {
  const lines = labels.map((label) =>
    [label].flat().flatMap((part) => wrap(part, 0.42 * medium.width, medium)),
  );
  const rowHeight = (Math.max(...lines.map(({ length }) => length)) + 0.8) * lineHeight(medium);
  return {
    height: Math.ceil(labels.length * rowHeight + 4.5 * medium.fontSize),
    marginLeft: widest(lines.flat(), medium) + 1.3 * medium.fontSize,
    y: {
      type: "band",
      domain: [...labels.keys()],
      tickFormat: (row: number) => lines[row].join("\n"),
      tickSize: 0,
      tickPadding: 8,
      label: null,
    },
  };
}

/** The size of a chart with numbers on both axes. */
export function frame({ width, fontSize }: Medium): { height: number; marginLeft: number } {
  return { height: Math.round(Math.min(340, 122 + 0.28 * width)), marginLeft: 4.6 * fontSize };
}

export function axis(label: string): Plot.ScaleOptions {
  return { label, labelAnchor: "center", labelArrow: "none", grid: true, nice: true, tickSpacing: 62 };
}

/** Values that are all zero give no range, and Plot would then print one tick with six decimals. */
export function rangeIfAllZero(values: readonly (number | null)[]): Plot.ScaleOptions {
  return values.some(Boolean) ? {} : { domain: [-1, 1] };
}

/** 0.001, 0.01, 0.1 and so on, and then their multiples by 5 and 2, which get a tick if there is room. */
const ROUND_NUMBERS = [1, 5, 2].flatMap((digit) =>
  Array.from({ length: 10 }, (_, power) => Number(`${digit}e${power - 3}`)),
);
const WIDEST_LINEAR_GAP = 20;
const CLOSEST_TICKS = 27;

const LOGARITHMS = {
  log: Math.log,
  symlog: (value: number): number => Math.sign(value) * Math.log1p(Math.abs(value)),
};

function logAxis(
  label: string,
  type: keyof typeof LOGARITHMS,
  [low, high]: readonly number[],
  candidates: readonly number[],
  length: number,
): Plot.ScaleOptions {
  const distance = (a: number, b: number): number => Math.abs(LOGARITHMS[type](a) - LOGARITHMS[type](b));
  const closest = (distance(low, high) * CLOSEST_TICKS) / length;
  const ticks: number[] = [];
  for (const tick of candidates.filter((tick) => tick >= low && tick <= high)) {
    if (ticks.every((other) => distance(tick, other) >= closest)) ticks.push(tick);
  }
  return {
    ...axis(`${label}, log scale`),
    type,
    domain: [low, high],
    nice: false,
    ticks,
    tickFormat: (tick: number) => String(tick).replace("-", "−"),
  };
}

/** A few gaps in the hundreds would squeeze the rest together, so a wide scale is logarithmic away from zero. */
export function gapAxis(label: string, gaps: readonly number[], length: number): Plot.ScaleOptions {
  const [low, high] = [Math.min(0, ...gaps), Math.max(0, ...gaps)];
  if (high <= WIDEST_LINEAR_GAP) return { ...axis(label), domain: [low, low < high ? high : 1] };
  const ticks = [0, ...ROUND_NUMBERS.flatMap((tick) => (tick < 0.5 ? [] : [-tick, tick]))];
  const end = Math.min(2.5 * high, ...ticks.filter((tick) => tick >= high));
  return logAxis(label, "symlog", [low, end], ticks, length);
}

export function timeAxis(times: readonly number[], length: number): Plot.ScaleOptions {
  const [first, last] = [Math.min(...times), Math.max(...times)];
  if (last <= 20 * first) return { ...axis("Seconds"), domain: [0, last] };
  return logAxis("Seconds", "log", [first, last], ROUND_NUMBERS, length);
}
