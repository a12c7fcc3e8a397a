import { counted } from "@ihtc/files";
import { html } from "../html.ts";
import { contents, renderPage, type Section, section } from "../page.ts";
import type { ReportData } from "./data.ts";
import { makeSortable } from "./gap-table.ts";
import * as parts from "./sections.ts";

/** The page that compares the configs of one or more sweeps. */
export function renderReport(data: ReportData): string {
  const { totals, verdict, notes } = data;
  const title = data.sweeps.map(({ name }) => name).join(", ");
  const sections: Section[] = [
    { id: "standings", title: "Standings", content: parts.standings(data) },
    { id: "pairs", title: "Pairs", content: parts.pairs(data) },
    { id: "gaps", title: "Gap per instance", content: parts.gaps(data) },
    { id: "distributions", title: "Gap distributions", content: parts.distributions(data) },
    { id: "convergence", title: "Convergence", content: parts.convergence(data) },
    { id: "effects", title: "Parameter effects", content: parts.effects(data) },
    { id: "components", title: "Cost components", content: parts.components(data) },
    { id: "failures", title: "Failures", content: parts.failures(data) },
    { id: "provenance", title: "Provenance", content: parts.provenance(data) },
  ];
  const body = html`<header>
<h1>${title}</h1>
<p class="subtitle">${counted(totals.runs, "run")} of ${counted(totals.configs, "config")} on ${counted(totals.instances, "instance")}</p>
<p id="verdict">${verdict}</p>
${notes.length > 0 && html`<ul class="notes">${notes.map((note) => html`<li>${note}</li>`)}</ul>`}
${contents(sections)}
</header>
<main>${sections.map(section)}</main>
<footer>Made by <code>ihtc report</code>.${
    data.reference !== "best" &&
    " The official instances and their records are from IHTC 2024 (ihtc2024.github.io)."
  }</footer>`;
  return renderPage({ title: `${title}: report`, style: STYLE, body, script: makeSortable });
}

const STYLE = `
body { max-width: 1056px; }
#verdict { margin: 20px 0 0; padding: 14px 18px; border-left: 4px solid var(--accent); background: var(--wash);
  font-size: 18px; line-height: 1.45; overflow-wrap: anywhere; }
.notes { margin: 12px 0 0; padding-left: 22px; font-size: 13.5px; color: var(--muted); overflow-wrap: anywhere; }
figure { margin: 0 0 10px; }
figure svg { overflow: visible; }
.below { margin-top: 8px; }
.panels { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(420px, 100%), 1fr)); gap: 8px 24px; }
.tag { padding: 0 6px; border-radius: 8px; background: var(--wash); font-size: 11.5px; color: var(--muted); }
samp { font-size: 12px; white-space: pre-wrap; overflow-wrap: anywhere; }
summary { margin-bottom: 6px; font-size: 13.5px; color: var(--accent); cursor: pointer; }
#provenance .scroll { margin: 10px 0 18px; }
#provenance table, #components table { width: 100%; }
#gaps .scroll, #failures .scroll { max-height: 1700px; }
#gaps thead th, #failures thead th { position: sticky; top: 0; background: #fff; box-shadow: inset 0 -1px var(--ink); border: 0; }
.sortable td { min-width: 76px; text-align: right; white-space: nowrap; }
.sortable thead th { cursor: pointer; }
.sortable button { width: min-content; text-align: inherit; }
.sortable sup { margin-left: 3px; color: var(--alarm); font-size: 10px; line-height: 0; font-weight: 600; }
[aria-sort=ascending] button::after { content: " ↑"; }
[aria-sort=descending] button::after { content: " ↓"; }
@media print { #gaps .scroll, #failures .scroll { max-height: none; overflow: visible; } }
`;
