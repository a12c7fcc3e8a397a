import { stripVTControlCharacters } from "node:util";
import { type Content, caption, dataTable, type Html, html, showNumber } from "@ihtc/page";
import { breakable, logLink, scheduleLink } from "@ihtc/report/parts";
import type { AttemptLog, ListedRun } from "@ihtc/store";
import { renewed, servedPage } from "./page.ts";

export function runTitle({ run_id, config, instance, seed }: ListedRun): string {
  return `Run ${run_id}, ${config} on ${instance}, seed ${seed}`;
}

/** With a `query`, the headings are links that sort the list. */
export function runTable(runs: readonly ListedRun[], query?: URLSearchParams): Html {
  const sorting = (title: string): Content => (query ? sortLink(title, query) : title);
  return dataTable(runs, [
    { title: sorting("Run"), show: ({ run_id }) => run_id, numeric: true },
    { title: "Sweep", show: ({ sweep }) => sweep },
    { title: sorting("Config"), show: ({ config }) => breakable(config) },
    { title: sorting("Instance"), show: ({ instance }) => instance },
    { title: sorting("Seed"), show: ({ seed }) => seed, numeric: true },
    { title: "Outcome", show: outcomeOf },
    { title: sorting("Cost"), show: ({ cost }) => showNumber(cost), numeric: true },
    { title: sorting("Seconds"), show: ({ seconds }) => showNumber(seconds, 1), numeric: true },
    { title: "Worker", show: ({ worker }) => worker },
    { title: "", show: ({ run_id, verified }) => verified > 0 && scheduleLink(run_id, "schedule") },
    { title: "", show: ({ run_id, attempts }) => attempts > 0 && logLink(run_id, "log") },
  ]);
}

/** A second click reverses the order. */
function sortLink(title: string, query: URLSearchParams): Html {
  const sort = title.toLowerCase();
  const order = query.get("sort") === sort && (query.get("order") === "desc" ? "desc" : "asc");
  const link = runsLink(query, { sort, order: order === "asc" ? "desc" : "asc", offset: "" });
  return html`<a class="sort ${order}" href="${link}">${title}</a>`;
}

function runsLink(query: URLSearchParams, changes: Readonly<Record<string, string>>): string {
  const fields = Object.entries({ ...Object.fromEntries(query), ...changes });
  return `/runs?${new URLSearchParams(fields.filter(([, value]) => value !== ""))}`;
}

function outcomeOf({ status, ending, feasible, verified, over_budget }: ListedRun): string {
  if (status === "failed") return ending ?? status;
  if (status !== "done") return status === "pending" && ending ? `pending (last attempt: ${ending})` : status;
  const remarks = [!verified && "imported", over_budget && "over budget"].filter(Boolean);
  return [feasible ? "feasible" : "infeasible", ...remarks].join(", ");
}

interface RunList {
  readonly runs: readonly ListedRun[];
  /** What the reader has searched for. */
  readonly query: URLSearchParams;
  /** Where the next page starts, if there is one. */
  readonly nextOffset: number | null;
  readonly isChanging: boolean;
}

export function renderRunList({ runs, query, nextOffset, isChanging }: RunList): string {
  const field = (title: string, name: string): Html =>
    html`<label>${title} <input type="search" name="${name}" value="${query.get(name)}"></label>`;
  const statuses = ["", "done", "failed", "running", "pending"].map(
    (status) =>
      html`<option value="${status}"${status === query.get("status") && " selected"}>${status || "any"}</option>`,
  );
  const sorting = ["sort", "order"].map(
    (name) => query.has(name) && html`<input type="hidden" name="${name}" value="${query.get(name)}">`,
  );
  const list = [
    runs.length > 0 ? runTable(runs, query) : caption("No run matches."),
    nextOffset !== null &&
      html`<p><a href="${runsLink(query, { offset: String(nextOffset) })}">More runs</a></p>`,
  ];
  return servedPage("Runs", [
    html`<h1>Runs</h1>
<form action="/runs">${field("Config", "config")}${field("Instance", "instance")}<label>Status <select name="status">${statuses}</select></label>${sorting}<button>Search</button></form>`,
    renewed(list, isChanging && runsLink(query, {})),
  ]);
}

export function renderRunLogs(run: ListedRun, logs: readonly AttemptLog[]): string {
  // An attempt stays open in the database when its coordinator is killed.
  const whileOpen = run.status === "running" ? "running" : "stopped";
  const attempt = ({ attempt: number, ending, error, output }: AttemptLog): Content => [
    html`<h2>Attempt ${number}: ${ending ?? whileOpen}</h2>`,
    // The rest of an error is the end of the output.
    error && solverOutput(output === null ? error : error.split("\n")[0]),
    output
      ? solverOutput(output)
      : caption(output === "" ? "The solver printed nothing." : "No output is stored."),
  ];
  return servedPage(`Run ${run.run_id}`, [
    html`<h1>${runTitle(run)}</h1>`,
    renewed([runTable([run]), logs.map(attempt)], run.status !== "done" && `/runs/${run.run_id}`),
  ]);
}

/** Without the codes for colours and the cursor, which mean something only to a terminal. */
export function solverOutput(text: string): Html {
  return html`<pre>${stripVTControlCharacters(text)}</pre>`;
}
