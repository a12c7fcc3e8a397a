import { type Content, caption, dataTable, type Html, html, numeric, showNumber } from "@ihtc/page";
import { breakable, logLink, scheduleLink } from "@ihtc/report/parts";
import type { AttemptLog, ListedRun } from "@ihtc/store";
import { servedPage } from "./page.ts";

export function describeRun({ run_id, config, instance, seed }: ListedRun): string {
  return `Run ${run_id}, ${config} on ${instance}, seed ${seed}`;
}

export function runTable(runs: readonly ListedRun[]): Html {
  return dataTable(runs, [
    numeric("Run", ({ run_id }) => run_id),
    { title: "Sweep", show: ({ sweep }) => sweep },
    { title: "Config", show: ({ config }) => breakable(config) },
    { title: "Instance", show: ({ instance }) => instance },
    numeric("Seed", ({ seed }) => seed),
    { title: "Outcome", show: outcomeOf },
    numeric("Cost", ({ cost }) => showNumber(cost)),
    numeric("Seconds", ({ seconds }) => showNumber(seconds, 1)),
    { title: "Worker", show: ({ worker }) => worker },
    { title: "", show: ({ run_id, verified }) => verified > 0 && scheduleLink(run_id, "schedule") },
    { title: "", show: ({ run_id, attempts }) => attempts > 0 && logLink(run_id, "log") },
  ]);
}

function outcomeOf({ status, ending, feasible, verified, over_budget }: ListedRun): string {
  if (status !== "done") return status === "failed" ? (ending ?? status) : status;
  const remarks = [!verified && "imported", over_budget && "over budget"].filter(Boolean);
  return [feasible ? "feasible" : "infeasible", ...remarks].join(", ");
}

/** `query` holds what the reader has searched for, and `nextOffset` is where the next page starts, if there is one. */
export function renderRunList(
  runs: readonly ListedRun[],
  query: URLSearchParams,
  nextOffset: number | null,
): string {
  const field = (title: string, name: string): Html =>
    html`<label>${title} <input type="search" name="${name}" value="${query.get(name)}"></label>`;
  const statuses = ["", "done", "failed", "running", "pending"].map(
    (status) =>
      html`<option value="${status}"${status === query.get("status") && " selected"}>${status || "any"}</option>`,
  );
  const next = new URLSearchParams(query);
  next.set("offset", String(nextOffset));
  return servedPage("Runs", [
    html`<h1>Runs</h1>
<form action="/runs">${field("Config", "config")}${field("Instance", "instance")}<label>Status <select name="status">${statuses}</select></label><button>Search</button></form>`,
    runs.length > 0 ? runTable(runs) : caption("No run matches."),
    nextOffset !== null && html`<p><a href="/runs?${next.toString()}">More runs</a></p>`,
  ]);
}

export function renderRunLogs(run: ListedRun, logs: readonly AttemptLog[]): string {
  const attempt = ({ attempt: number, ending, error, output }: AttemptLog): Content => [
    html`<h2>Attempt ${number}: ${ending ?? "running"}</h2>`,
    // The rest of an error is the end of the output.
    error && html`<pre>${output === null ? error : error.split("\n")[0]}</pre>`,
    output
      ? html`<pre>${output}</pre>`
      : caption(output === "" ? "The solver printed nothing." : "No output is stored."),
  ];
  return servedPage(`Run ${run.run_id}`, [
    html`<h1>${describeRun(run)}</h1>`,
    runTable([run]),
    logs.map(attempt),
  ]);
}
