import type { TargetCurve } from "@ihtc/report";
import { caveats } from "../compare/caveats.ts";
import { gapTo, isFinished, type Run, type RunConfig } from "../experiment.ts";
import { coverageNotes, coverageOf } from "../means.ts";
import { noteOn } from "../notes.ts";
import { progressOf } from "../progress.ts";
import { LINES_SHOWN } from "../report/convergence.ts";
import { referenceKind } from "../report/ranked-configs.ts";
import {
  type FigureInput,
  labelled,
  NO_COMMON_INSTANCE,
  type NotedFigure,
  nothingToDraw,
} from "./figure-input.ts";
import { sharesOfRuns } from "./shares.ts";

/** The share of each config's runs that have reached a gap, over time. */
export function targetFigure(input: FigureInput): NotedFigure {
  const { experiment, ranked, request } = input;
  const timed = ranked
    .map(({ config, runs }) => ({ config, runs: runs.map((own) => own.filter(isFinished)) }))
    .filter(({ config, runs }) => config.verified && runs.flat().length > 0)
    .slice(0, LINES_SHOWN);
  if (timed.length === 0) throw nothingToDraw("imported costs have no times");
  const coverage = coverageOf(timed.map(({ runs }) => runs.map((own) => own.length || null)));
  if (!coverage.isShared) throw nothingToDraw(NO_COMMON_INSTANCE);
  const isCovered = (_: unknown, at: number): boolean => coverage.covers[at];
  const curves = timed.map(({ config, runs }) => curveOf(input, config, runs.filter(isCovered)));
  const rule = `a curve takes a finished run that is not imported, and there is room for ${LINES_SHOWN}`;
  const { items, legend } = labelled(curves, "config", input, rule);
  const named = (applies: (curve: (typeof curves)[number]) => boolean): string[] =>
    curves.filter(applies).map(({ config }) => config);
  const notes = [
    ...caveats(experiment, "never reach the gap"),
    ...coverageNotes(experiment, [["target", coverage]]),
    ...noteOn(
      named(({ isClaimed }) => isClaimed),
      (which) =>
        `The times of ${which} are claimed by the command's own trace; only final costs are verified.`,
    ),
    ...noteOn(
      named(({ hasTrace, steps }) => !hasTrace && steps.length > 0),
      (which) => `There is no trace of ${which}, so a run counts as reaching the gap only at its end.`,
    ),
    ...noteOn(
      named(({ steps }) => steps.length === 0),
      (which) => `No run of ${which} reaches the gap.`,
    ),
    ...legend,
  ];
  const reference = referenceKind(experiment);
  return { figure: { kind: "target", gap: request.gap ?? 0, curves: items, reference }, notes };
}

function curveOf(
  { db, gaps, request }: FigureInput,
  config: RunConfig,
  byInstance: readonly Run[][],
): TargetCurve & { hasTrace: boolean } {
  const curve = { config: config.label, isClaimed: false, hasTrace: false, lastSeconds: 0 };
  const shares = sharesOfRuns(byInstance, (run) => {
    const points = progressOf(db, run, config);
    const reached = points.find(
      ({ cost }) => (gapTo(gaps.references[run.instance], cost) ?? Infinity) <= (request.gap ?? 0),
    );
    curve.isClaimed ||= reached?.isClaimed === true;
    curve.hasTrace ||= points.length > 1;
    curve.lastSeconds = Math.max(curve.lastSeconds, points.at(-1)?.seconds ?? 0);
    return reached?.seconds ?? null;
  });
  return { ...curve, steps: shares.map(({ value, percent }) => ({ seconds: value, percent })) };
}
