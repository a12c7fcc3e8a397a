import { capitalized, formatDuration } from "@ihtc/basics";
import { type Content, caption, dataTable, html, numeric, section, showNumber } from "@ihtc/page";
import { logLink } from "@ihtc/report/parts";
import { describeStopped, type ListedRun, type SweepStatus } from "@ihtc/store";
import { describeRun, runTable } from "./runs.ts";

/** The part of the dashboard that changes from second to second. */
export function renderProgress(
  sweeps: readonly SweepStatus[],
  failed: readonly ListedRun[],
  finished: readonly ListedRun[],
): string {
  const sections = [
    { id: "progress", title: "Progress", content: sweepTable(sweeps) },
    { id: "workers", title: "Workers", content: workerTable(sweeps) },
    { id: "latest-failures", title: "Latest failures", content: failureList(failed) },
    { id: "latest-runs", title: "Latest results", content: finished.length > 0 && runTable(finished) },
  ];
  return html`${sections.filter(({ content }) => content).map(section)}`.markup;
}

function sweepTable(sweeps: readonly SweepStatus[]): Content {
  if (sweeps.length === 0) return caption("No sweep has been run in this database.");
  const counts = ["runs", "done", "failed", "running", "pending"] as const;
  return [
    dataTable(sweeps, [
      { title: "Sweep", show: ({ sweep }) => sweep },
      { title: "State", show: ({ state }) => state },
      {
        title: "Progress",
        show: ({ runs, done, failed }) =>
          html`<progress max="${runs || 1}" value="${done + failed}"></progress>`,
      },
      ...counts.map((name) => numeric<SweepStatus>(capitalized(name), (of) => showNumber(of[name]))),
      numeric("Time left", ({ secondsLeft }) => (secondsLeft === null ? "–" : formatDuration(secondsLeft))),
    ]),
    sweeps.map((of) => of.state === "stopped" && html`<p class="caption below">${describeStopped(of)}</p>`),
  ];
}

function workerTable(sweeps: readonly SweepStatus[]): Content {
  const workers = sweeps.flatMap(({ sweep, connected }) => connected.map((worker) => ({ ...worker, sweep })));
  if (workers.length === 0)
    return sweeps.some(({ state }) => state === "running") && caption("None is connected.");
  return dataTable(workers, [
    { title: "Worker", show: ({ worker }) => worker },
    { title: "Sweep", show: ({ sweep }) => sweep },
    numeric("Slots", ({ slots }) => slots),
    numeric("Running", ({ running }) => running),
    numeric("Done", ({ done }) => showNumber(done)),
  ]);
}

function failureList(failed: readonly ListedRun[]): Content {
  if (failed.length === 0) return null;
  return [
    failed.map(
      (run) =>
        html`<details id="failure-${run.run_id}"><summary>${describeRun(run)}: ${run.ending} · ${logLink(run.run_id, "whole log")}</summary><pre>${run.error}</pre></details>`,
    ),
    caption(html`<a href="/runs?status=failed">All failed runs</a>`),
  ];
}
