import { counted } from "@ihtc/basics";
import { contents, type Html, html, renderPage, type Section, section } from "@ihtc/page";
import type { ReportData } from "./data.ts";
import * as content from "./sections.ts";
import { makeSortable } from "./sortable.ts";
import { REPORT_STYLE } from "./style.ts";
import { tuningSection } from "./tuning.ts";

/** The page that compares the configs of one or more sweeps. */
export function renderReport(data: ReportData): string {
  const body = reportBody(data, false);
  return renderPage({ title: `${titleOf(data)}: report`, style: REPORT_STYLE, body, script: makeSortable });
}

/** The same as a part of the dashboard, where runs link to their schedules and logs. */
export function renderServedReport(data: ReportData): string {
  return reportBody(data, true).markup;
}

function titleOf({ sweeps }: ReportData): string {
  return sweeps.map(({ name }) => name).join(", ");
}

function reportBody(data: ReportData, isServed: boolean): Html {
  const { totals, verdict, notes, tunings } = data;
  const sections: Section[] = [
    ...(tunings.length > 0 ? [{ id: "tuning", title: "Tuning", content: tunings.map(tuningSection) }] : []),
    { id: "standings", title: "Standings", content: content.standings(data) },
    { id: "pairs", title: "Pairs", content: content.pairs(data) },
    { id: "gaps", title: "Gap per instance", content: content.gaps(data, isServed) },
    { id: "distributions", title: "Gap distributions", content: content.distributions(data) },
    { id: "convergence", title: "Convergence", content: content.convergence(data) },
    { id: "effects", title: "Parameter effects", content: content.effects(data) },
    { id: "components", title: "Cost components", content: content.components(data) },
    { id: "failures", title: "Failures", content: content.failures(data, isServed) },
    { id: "machines", title: "Machines", content: content.machines(data) },
    { id: "provenance", title: "Provenance", content: content.provenance(data) },
  ];
  return html`<header>
<h1>${titleOf(data)}</h1>
<p class="subtitle">${counted(totals.runs, "run")} of ${counted(totals.configs, "config")} on ${counted(totals.instances, "instance")}</p>
${data.sweeps.map(({ name, note }) => note && html`<p class="note">${data.sweeps.length > 1 && `${name}: `}${note}</p>`)}
<p id="verdict">${verdict}</p>
${notes.length > 0 && html`<ul class="notes">${notes.map((note) => html`<li>${note}</li>`)}</ul>`}
${contents(sections)}
</header>
<main>${sections.map(section)}</main>
<footer>Made by <code>ihtc ${isServed ? "serve" : "report"}</code>.${
    data.reference !== "best" &&
    " The official instances and their records are from IHTC 2024 (ihtc2024.github.io)."
  }</footer>`;
}
