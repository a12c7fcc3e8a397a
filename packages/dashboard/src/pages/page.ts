import { type Content, caption, Html, html, renderPage } from "@ihtc/page";
import { REPORT_STYLE } from "@ihtc/report/parts";
import script from "#live-script";

/** The progress and the report, each as markup that the page then asks for again and again. */
export function renderDashboard(database: string, progress: string, report: string | undefined): string {
  return servedPage(database, [
    html`<div data-source="/progress">${new Html(progress)}</div>`,
    html`<div data-source="/report">${report ? new Html(report) : caption("The report is being drawn…")}</div>`,
  ]);
}

/** The part of a page that is loaded again and again from the page's own address, for as long as it has one. */
export function renewed(content: Content, address: string | false): Html {
  return html`<div id="renewed" data-source="${address}">${content}</div>`;
}

/** Stands in for a part of a page that cannot be shown. */
export function renderProblem(message: string): string {
  return html`<p class="alarm">${message}</p>`.markup;
}

export function renderProblemPage(message: string): string {
  return servedPage(message, renewed(new Html(renderProblem(message)), false));
}

export function servedPage(title: string, content: Content): string {
  const body = [
    html`<nav class="site"><a href="/">Progress and report</a><a href="/runs">All runs</a></nav>`,
    html`<p id="offline" class="alarm" role="alert" hidden><code>ihtc serve</code> does not answer, so this may be out of date.</p>`,
    content,
  ];
  return renderPage({ title: `${title}: ihtc`, style: REPORT_STYLE + STYLE, body, script, isServed: true });
}

const STYLE = `
body { overflow-anchor: none; }
nav.site { margin: 0 0 20px; }
h1 + #renewed { margin-top: 14px; }
#progress h2 { margin-top: 0; }
[data-source="/report"] { margin-top: 44px; }
progress { width: 160px; accent-color: var(--accent); }
.alarm { padding: 10px 18px; border-left: 4px solid var(--alarm); background: var(--wash); overflow-wrap: anywhere; }
#offline { position: fixed; inset: auto 0 0; z-index: 1; margin: 0; }
#workers .scroll { max-height: 280px; }
.sortable td a { color: inherit; }
pre { margin: 0 0 12px; padding: 10px; background: var(--wash); font-size: 12px; white-space: pre-wrap; overflow-wrap: anywhere; }
summary { overflow-wrap: anywhere; }
form { display: flex; flex-wrap: wrap; gap: 8px 18px; margin: 14px 0; font-size: 13.5px; }
a.asc::after { content: " ↑"; }
a.desc::after { content: " ↓"; }
a.sort { white-space: nowrap; }
form button { color: var(--accent); }
`;
