import { capitalized, formatDuration } from "@ihtc/basics";
import { type Content, caption, dataTable, html, numeric, section, showNumber } from "@ihtc/page";
import { logLink } from "@ihtc/report/parts";
import {
  type AttemptLog,
  describeStopped,
  type ListedRun,
  type StoredTuning,
  type SweepStatus,
} from "@ihtc/store";
import { runTable, runTitle, solverOutput } from "./runs.ts";

interface ProgressFacts {
  readonly sweeps: readonly SweepStatus[];
  readonly tunings: readonly UnfinishedTuning[];
  readonly latestFailures: readonly { readonly run: ListedRun; readonly log: AttemptLog }[];
  readonly latestResults: readonly ListedRun[];
}

type UnfinishedTuning = StoredTuning & { readonly sweep: string; readonly stage: string };

/** The part of the dashboard that changes from second to second. */
export function renderProgress(facts: ProgressFacts): string {
  const { sweeps, tunings, latestFailures, latestResults } = facts;
  const results = latestResults.length > 0 && runTable(latestResults);
  const sections = [
    { id: "progress", title: "Progress", content: sweepTable(sweeps) },
    { id: "leaders", title: "Tuning so far", content: tunings.length > 0 && leaderTable(tunings) },
    { id: "hosts", title: "Hosts", content: hostTable(sweeps) },
    { id: "workers", title: "Workers", content: workerTable(sweeps) },
    { id: "latest-failures", title: "Latest failures", content: failureList(latestFailures) },
    { id: "latest-runs", title: "Latest results", content: results },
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
      numeric("Failed attempts", (of) => showNumber(of.failedAttempts)),
      numeric("Time left", ({ secondsLeft }) => (secondsLeft === null ? "–" : formatDuration(secondsLeft))),
    ]),
    sweeps.map((of) => of.state === "stopped" && html`<p class="caption below">${describeStopped(of)}</p>`),
  ];
}

function hostTable(sweeps: readonly SweepStatus[]): Content {
  const hosts = sweeps.flatMap(({ sweep, hosts }) => hosts.map((host) => ({ ...host, sweep })));
  if (hosts.length === 0) return null;
  return dataTable(hosts, [
    { title: "Host", show: ({ host }) => host },
    { title: "Sweep", show: ({ sweep }) => sweep },
    { title: "State", show: ({ state }) => state },
    numeric("Slots", ({ slots }) => slots),
    numeric("Running", ({ running }) => running),
    numeric("Done", ({ done }) => showNumber(done)),
    { title: "Problem", show: ({ error }) => error },
  ]);
}

function leaderTable(tunings: readonly UnfinishedTuning[]): Content {
  return dataTable(tunings, [
    { title: "Tuning", show: ({ sweep }) => sweep },
    { title: "Stage", show: ({ stage, round }) => (round > 1 ? `${stage} of round ${round}` : stage) },
    { title: "Leader", show: ({ outcome }) => outcome?.best?.config ?? "none yet" },
    {
      title: "Its values",
      show: ({ outcome }) =>
        Object.entries(outcome?.best?.params ?? {})
          .map(([name, value]) => `${name} = ${value}`)
          .join(", "),
    },
  ]);
}

function workerTable(sweeps: readonly SweepStatus[]): Content {
  const workers = sweeps.flatMap(({ sweep, connected }) => connected.map((worker) => ({ ...worker, sweep })));
  if (workers.length === 0)
    return (
      sweeps.some(({ state, hosts }) => state === "running" && hosts.length === 0) &&
      caption("None is connected.")
    );
  return dataTable(workers, [
    { title: "Worker", show: ({ worker }) => worker },
    { title: "Sweep", show: ({ sweep }) => sweep },
    numeric("Slots", ({ slots }) => slots),
    numeric("Running", ({ running }) => running),
    numeric("Done", ({ done }) => showNumber(done)),
  ]);
}

function failureList(failures: ProgressFacts["latestFailures"]): Content {
  if (failures.length === 0) return null;
  return [
    failures.map(({ run, log }) => {
      const isWaiting = run.status === "pending" || run.status === "running";
      const summary = `${runTitle(run)}, attempt ${log.attempt}: ${log.ending}${isWaiting ? ", to be tried again" : ""}`;
      return html`<details id="failure-${run.run_id}-${log.attempt}"><summary>${summary} · ${logLink(run.run_id, "whole log")}</summary>${solverOutput(log.error ?? "")}</details>`;
    }),
    caption(
      html`A run counts as failed once it has used up its retries. <a href="/runs?status=failed">All failed runs</a>`,
    ),
  ];
}
