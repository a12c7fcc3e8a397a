import type { Curve } from "@ihtc/report";
import { loadTrace, type Store, type TracePoint } from "@ihtc/store";
import { gapTo, isFinished, type Run } from "../experiment.ts";
import { quantile } from "../statistics/descriptive.ts";

const RUNS_SAMPLED = 300;
const STEPS = 80;
const EARLIEST_SECONDS = 0.001;

/** The median gap of a config's runs over time. A run counts as infinitely far until it is feasible. */
export function curvePoints(
  db: Store,
  runs: readonly Run[],
  references: readonly (number | null)[],
): Omit<Curve, "config"> {
  const sample = evenSample(runs.filter((run) => isFinished(run) && references[run.instance]));
  const traces = sample.map((run) => loadTrace(db, run.id));
  const times = traces
    .flatMap((trace) => (trace.length > 0 ? [trace[0], trace[trace.length - 1]] : []))
    .map(({ seconds }) => seconds);
  if (times.length === 0) return { runs: 0, points: [] };
  const first = Math.max(EARLIEST_SECONDS, Math.min(...times));
  const last = Math.max(first, ...times);
  const moments = [
    ...Array.from({ length: STEPS }, (_, step) => first * (last / first) ** (step / STEPS)),
    last,
  ];
  const points = moments.map((seconds) => {
    const gaps = sample.map(
      (run, at) => gapTo(references[run.instance], costAt(traces[at], seconds)) ?? Number.POSITIVE_INFINITY,
    );
    return { seconds, gap: quantile(Float64Array.from(gaps).sort(), 0.5) };
  });
  return { runs: sample.length, points: points.filter(({ gap }) => Number.isFinite(gap)) };
}

function costAt(trace: readonly TracePoint[], time: number): number | null {
  return trace.findLast(({ seconds }) => seconds <= time)?.cost ?? null;
}

/** Spread over the instances, and the same for every config that has the same runs. */
function evenSample(runs: readonly Run[]): Run[] {
  const ordered = runs.toSorted((a, b) => a.instance - b.instance || a.seed - b.seed);
  const size = Math.min(RUNS_SAMPLED, ordered.length);
  return Array.from({ length: size }, (_, at) => ordered[Math.floor((at * ordered.length) / size)]);
}
