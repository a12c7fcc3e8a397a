import type { Curve } from "@ihtc/report";
import { loadTrace, type Store, type TracePoint } from "@ihtc/store";
import { gapTo, isFinished, type Run, type RunConfig } from "../experiment.ts";
import { type Coverage, coverageOf } from "../means.ts";
import { quantile } from "../statistics/descriptive.ts";

const CURVES_SHOWN = 7;
const RUNS_SAMPLED = 300;
const STEPS = 80;
const EARLIEST_SECONDS = 0.001;

/** The curves of the first few configs that record their progress, over the instances that all of them have run. */
export function convergenceCurves(
  db: Store,
  trials: readonly { config: RunConfig; runs: readonly Run[][] }[],
  references: readonly (number | null)[],
): { curves: Curve[]; coverage: Coverage } {
  const traced: { label: string; runs: Run[][] }[] = [];
  for (const { config, runs: all } of trials) {
    if (traced.length === CURVES_SHOWN) break;
    const runs = all.map((own, at) => (references[at] ? own.filter(isFinished) : []));
    const hasTrace =
      config.verified && evenSample(runs.flat()).some(({ id }) => loadTrace(db, id).length > 0);
    if (hasTrace) traced.push({ label: config.label, runs });
  }
  const coverage = coverageOf(traced.map(({ runs }) => runs.map((own) => own.length || null)));
  const curves = traced.map(({ label, runs }) => ({
    config: label,
    ...curvePoints(db, runs.filter((_, at) => coverage.covers[at]).flat(), references),
  }));
  return { curves: curves.filter(({ points }) => points.length > 0), coverage };
}

/** The median gap of a config's runs over time. A run counts as infinitely far until it is feasible. */
function curvePoints(
  db: Store,
  runs: readonly Run[],
  references: readonly (number | null)[],
): Omit<Curve, "config"> {
  const sample = evenSample(runs);
  const traces = sample.map((run) => bestSoFar(loadTrace(db, run.id)));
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

/** Another solver may report its current cost, which can rise. */
function bestSoFar(trace: readonly TracePoint[]): TracePoint[] {
  let best = Number.POSITIVE_INFINITY;
  return trace.map(({ seconds, cost }) => {
    best = Math.min(best, cost);
    return { seconds, cost: best };
  });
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
