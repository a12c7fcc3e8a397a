import type * as Plot from "@observablehq/plot";

const ROW_HEIGHT = 30;
const LONGEST_LABEL = 64;

function shortened(line: string): string {
  const half = LONGEST_LABEL / 2;
  return line.length > LONGEST_LABEL ? `${line.slice(0, half)}…${line.slice(-half)}` : line;
}

/** One band per label of one or two lines. Rows are told by position, since two labels may be shortened alike. */
export function bands(labels: readonly string[]): Plot.PlotOptions {
  const lines = labels.map((label) => label.split("\n").map(shortened));
  const rowHeight = ROW_HEIGHT + (lines.some(({ length }) => length > 1) ? 8 : 0);
  return {
    height: labels.length * rowHeight + 54,
    marginTop: 10,
    marginLeft: 24 + 7 * Math.max(...lines.flat().map(({ length }) => length)),
    y: {
      type: "band",
      domain: [...labels.keys()],
      tickFormat: (row: number) => lines[row].join("\n"),
      tickSize: 0,
      label: null,
    },
  };
}

export function axis(label: string): Plot.ScaleOptions {
  return { label, labelAnchor: "center", labelArrow: "none", grid: true, nice: true };
}

/** 0.001, 0.002, 0.005, 0.01 and so on. */
const ROUND_NUMBERS = Array.from({ length: 10 }, (_, power) =>
  [1, 2, 5].map((digit) => Number(`${digit}e${power - 3}`)),
).flat();
const WIDEST_LINEAR_GAP = 20;

function logAxis(
  label: string,
  type: "log" | "symlog",
  domain: readonly number[],
  ticks: readonly number[],
): Plot.ScaleOptions {
  return {
    ...axis(`${label}, log scale`),
    type,
    domain,
    nice: false,
    ticks: ticks.filter((tick) => tick >= domain[0] && tick <= domain[1]),
    tickFormat: (tick: number) => String(tick).replace("-", "−"),
  };
}

/** A few gaps in the hundreds would squeeze the rest together, so a wide scale is logarithmic away from zero. */
export function gapAxis(label: string, gaps: readonly number[]): Plot.ScaleOptions {
  const [low, high] = [Math.min(0, ...gaps), Math.max(0, ...gaps)];
  if (high <= WIDEST_LINEAR_GAP) return { ...axis(label), domain: [low, low < high ? high : 1] };
  return logAxis(
    label,
    "symlog",
    [low, high],
    [0, ...ROUND_NUMBERS.flatMap((tick) => (tick < 0.5 ? [] : [-tick, tick]))],
  );
}

export function timeAxis(times: readonly number[]): Plot.ScaleOptions {
  const [first, last] = [Math.min(...times), Math.max(...times)];
  return last > 20 * first ? logAxis("Seconds", "log", [first, last], ROUND_NUMBERS) : axis("Seconds");
}
