import { type Content, type Html, html } from "@ihtc/page";
import { daysBetween } from "./schedule-view.ts";

/** A table with two columns of labels and one per day. All are laid out alike, so that their days line up. */
export function calendar(days: number, kind: string, body: Content): Html {
  const all = daysBetween(0, days);
  return html`<table class="calendar ${kind}">
<colgroup><col class="owner"><col class="part">${all.map((day) => (day % 7 === 0 ? html`<col class="week">` : html`<col>`))}</colgroup>
<thead><tr><th colspan="2" scope="col">Day</th>${all.map((day) => html`<th scope="col">${day}</th>`)}</tr></thead>
${body}</table>`;
}

/** Rows that belong to one room, theater or surgeon. Each has its own label, and then its days. */
export function rowGroup(owner: string, rows: readonly (readonly [part: string, cells: Content])[]): Html {
  const heading = html`<th rowspan="${rows.length}" scope="rowgroup" title="${owner}">${owner}</th>`;
  return html`<tbody>${rows.map(([part, cells], at) => html`<tr>${at === 0 && heading}<th scope="row">${part}</th>${cells}</tr>\n`)}</tbody>`;
}

/** A sample of a cell, for a legend. */
export function sample(classes: string, text = ""): Html {
  return html`<span class="sample ${classes}">${text}</span>`;
}
