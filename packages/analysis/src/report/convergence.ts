import { median } from "@ihtc/basics";
import type { Curve } from "@ihtc/report";
import { loadTrace, type Store, type TracePoint } from "@ihtc/store";
import { gapTo, isFinished, type Run } from "../experiment.ts";
import { type Coverage, coverageOf } from "../means.ts";
import { noteOn } from "../notes.ts";
import { bestSoFar } from "../progress.ts";
import type { RankedConfig } from "./ranked-configs.ts";

/** As many as have a colour and a dash of their own. */
export const LINES_SHOWN = 7;
const RUNS_SAMPLED = 300;
const STEPS = 80;
const EARLIEST_SECONDS = 0.001;

/** The curves of the first few configs that record their progress, over the instances that all of them have run. */
export function convergenceCurves(
  db: Store,
  ranked: readonly RankedConfig[],
  references: readonly (number | null)[],
): { curves: Curve[]; coverage: Coverage; notes: string[] } {
  const traced: { place: number; runs: Run[][] }[] = [];
  for (const [place, { config, runs: all }] of ranked.entries()) {
    if (traced.length === LINES_SHOWN) break;
    const runs = all.map((own, at) => (references[at] ? own.filter(isFinished) : []));
    const hasTrace =
      config.verified && evenSample(runs.flat()).some(({ id }) => loadTrace(db, id).length > 0);
    if (hasTrace) traced.push({ place, runs });
  }
  const coverage = coverageOf(traced.map(({ runs }) => runs.map((own) => own.length || null)));
  const curves = traced
    .map(({ place, runs }) => {
      const { config } = ranked[place];
      const sample = evenSample(runs.filter((_, at) => coverage.covers[at]).flat());
      const traces = sample.map((run) => bestSoFar(loadTrace(db, run.id)));
      return {
        config: config.label,
        place,
        runs: sample.length,
        isClaimed: config.command !== undefined,
        falseClaims: sample.filter(
          ({ cost }, at) => (traces[at].at(-1)?.cost ?? Infinity) < (cost ?? Infinity),
        ).length,
        points: medianGaps(sample, traces, references),
      };
    })
    .filter(({ points }) => points.length > 0);
  return { curves, coverage, notes: claimNotes(curves.filter(({ isClaimed }) => isClaimed)) };
}

function claimNotes(claimed: readonly { config: string; falseClaims: number }[]): string[] {
  const names = claimed.map(({ config }) => config);
  const wrong = claimed.flatMap(({ config, falseClaims }) =>
    falseClaims ? `${falseClaims} of ${config}` : [],
  );
  return [
    ...noteOn(
      names,
      (which) =>
        `The convergence of ${which} is the running minimum of the costs that the command claimed; only final costs are verified.`,
    ),
    ...noteOn(wrong, (which) => `Some runs claimed a cost that their solution does not reach: ${which}.`),
  ];
}

/** The median gap of a config's runs over time. A run counts as infinitely far until it is feasible. */
function medianGaps(
  sample: readonly Run[],
  traces: readonly TracePoint[][],
  references: readonly (number | null)[],
): Curve["points"] {
  const times = traces
    .flatMap((trace) => (trace.length > 0 ? [trace[0], trace[trace.length - 1]] : []))
    .map(({ seconds }) => seconds);
  if (times.length === 0) return [];
  const first = Math.max(EARLIEST_SECONDS, Math.min(...times));
  const last = Math.max(first, ...times);
  const moments = Array.from({ length: STEPS }, (_, step) => first * (last / first) ** (step / STEPS));
  const points = [...moments, last].map((seconds) => {
    const gaps = sample.map(
      (run, at) => gapTo(references[run.instance], costAt(traces[at], seconds)) ?? Infinity,
    );
    return { seconds, gap: median(gaps) };
  });
  return points.filter(({ gap }) => Number.isFinite(gap));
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
