import { formatDuration } from "@ihtc/basics";
import { type Content, caption, dataTable, html, numeric, section, showNumber } from "@ihtc/page";
import { logLink } from "../report/run-links.ts";
import type { ProgressFacts, RunFacts, SweepProgressFacts } from "./data.ts";
import { describeRun, runTable } from "./runs.ts";

/** The part of the dashboard that changes from second to second. */
export function renderProgress({ sweeps, failed, finished }: ProgressFacts): string {
  const sections = [
    { id: "progress", title: "Progress", content: sweepTable(sweeps) },
    { id: "workers", title: "Workers", content: workerTable(sweeps) },
    { id: "latest-failures", title: "Latest failures", content: failureList(failed) },
    { id: "latest-runs", title: "Latest results", content: finished.length > 0 && runTable(finished) },
  ];
  return html`${sections.filter(({ content }) => content).map(section)}`.markup;
}

function sweepTable(sweeps: readonly SweepProgressFacts[]): Content {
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
      ...counts.map((count) =>
        numeric<SweepProgressFacts>(count[0].toUpperCase() + count.slice(1), (sweep) =>
          showNumber(sweep[count]),
        ),
      ),
      numeric("Time left", ({ secondsLeft }) => (secondsLeft === null ? "–" : formatDuration(secondsLeft))),
    ]),
    sweeps.map(({ remark }) => remark && html`<p class="caption below">${remark}</p>`),
  ];
}

function workerTable(sweeps: readonly SweepProgressFacts[]): Content {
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

function failureList(failed: readonly RunFacts[]): Content {
  if (failed.length === 0) return null;
  return [
    failed.map(
      (run) =>
        html`<details id="failure-${run.run_id}"><summary>${describeRun(run)}: ${run.ending} · ${logLink(run.run_id, "whole log")}</summary><pre>${run.error}</pre></details>`,
    ),
    caption(html`<a href="/runs?status=failed">All failed runs</a>`),
  ];
}
