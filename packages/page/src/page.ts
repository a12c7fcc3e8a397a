import { sha256 } from "@noble/hashes/sha2.js";
import { type Content, Html, html } from "./html.ts";

export interface Page {
  readonly title: string;
  readonly style: string;
  readonly body: Content;
  /** Code, or a function whose source is copied into the page, and so may use nothing from outside its own body. */
  readonly script: string | (() => void);
  /** If so, its script may ask its own server. */
  readonly isServed?: boolean;
  /** If so, its script may start workers from code that it holds. */
  readonly hasWorkers?: boolean;
}

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
export const PALETTE = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#f0e442",
  "#555555",
];

/** One file that needs no other, and whose policy forbids any request and any script but its own. */
export function renderPage({ title, style, body, script, isServed, hasWorkers }: Page): string {
  const code = typeof script === "string" ? script : `(${script})();`;
  const hash = btoa(String.fromCharCode(...sha256(new TextEncoder().encode(code))));
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1, minimum-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${hash}'${isServed && html`; connect-src 'self'`}${hasWorkers && "; worker-src blob:"}">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Html(BASE_STYLE + style)}</style>
</head>
<body>
${body}
<script>${new Html(code)}</script>
</body>
</html>
`.markup;
}

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly content: Content;
}

export function contents(sections: readonly Section[]): Html {
  return html`<nav>${sections.map(({ id, title }) => html`<a href="#${id}">${title}</a>`)}</nav>`;
}

export function section({ id, title, content }: Section): Html {
  return html`<section id="${id}"><h2>${title}</h2>${content}</section>\n`;
}

export function caption(text: Content): Html {
  return html`<p class="caption">${text}</p>`;
}

/** A key that is `false` is left out. */
export function legend(keys: readonly (readonly [swatch: Html, label: string] | false)[]): Html {
  return html`<ul class="legend">${keys.map((key) => key && html`<li>${key}</li>`)}</ul>`;
}

export function swatch(colour: string): Html {
  return html`<span class="swatch" style="background:${colour}"></span>`;
}

const BASE_STYLE = `
:root { --ink: #1b2430; --muted: #566171; --rule: #d9dee5; --wash: #f4f6f9; --accent: #0072b2; --alarm: #a4133c; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { margin: 0 auto; padding: 28px 28px 64px; color: var(--ink); background: #fff;
  font: 15px/1.5 system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif; font-variant-numeric: tabular-nums; }
h1 { margin: 0; font-size: 28px; line-height: 1.2; letter-spacing: -0.01em; overflow-wrap: anywhere; }
h2 { margin: 40px 0 6px; font-size: 19px; break-after: avoid; }
h3 { margin: 20px 0 6px; font-size: 15px; break-after: avoid; overflow-wrap: anywhere; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
button { padding: 0; border: 0; background: none; color: inherit; font: inherit; cursor: pointer; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
nav { display: flex; flex-wrap: wrap; gap: 2px 18px; margin-top: 14px; font-size: 14px; }
footer { margin-top: 48px; padding-top: 12px; border-top: 1px solid var(--rule); font-size: 12.5px; color: var(--muted); }
.subtitle { margin: 4px 0 0; color: var(--muted); }
.caption { max-width: 62em; margin: 0 0 10px; font-size: 13.5px; color: var(--muted); }
.legend { display: flex; flex-wrap: wrap; gap: 4px 18px; margin: 0 0 10px; padding: 0; list-style: none; font-size: 13px; }
.legend li { display: flex; align-items: center; gap: 6px; overflow-wrap: anywhere; }
.swatch { display: inline-block; flex: none; width: 13px; height: 13px; border-radius: 3px; }
.scroll { overflow-x: auto; }
table.data { border-collapse: collapse; border-block: 1.5px solid var(--ink); font-size: 13.5px; }
.data th, .data td { padding: 3px 10px; text-align: left; vertical-align: top; font-weight: normal; }
.data thead th { border-bottom: 1px solid var(--ink); font-weight: 600; vertical-align: bottom; }
.data tfoot > tr > * { border-top: 1px solid var(--ink); font-weight: 600; }
.data .number { text-align: right; white-space: nowrap; }
.data thead .number { white-space: normal; }
@media print { nav { display: none; } body { padding: 0; } figure, tr { break-inside: avoid; } }
`;
