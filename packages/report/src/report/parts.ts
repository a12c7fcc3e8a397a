// What the report shares with the other pages of `ihtc serve`. This entry loads no chart library.

import { type Content, type Html, html } from "@ihtc/page";

export { makeSortable } from "./sortable.ts";
export { REPORT_STYLE } from "./style.ts";

export function logLink(run: number, text: Content): Html {
  return html`<a href="/runs/${run}">${text}</a>`;
}

export function scheduleLink(run: number, text: Content): Html {
  return html`<a href="/runs/${run}/schedule">${text}</a>`;
}

/** Lets the name of a grid config, such as `hot[a.b=1,c=2]`, wrap between its parts. */
export function breakable(name: string): Content {
  return name.split(/(?<=[,/=_])|(?=\[)|(?<=[a-z]\.)/).map((part) => html`${part}<wbr>`);
}
