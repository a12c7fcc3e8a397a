import { type Content, type Html, html } from "@ihtc/page";

// Only a page that is served can link to runs.

export function logLink(run: number, text: Content): Html {
  return html`<a href="/runs/${run}">${text}</a>`;
}

export function scheduleLink(run: number, text: Content): Html {
  return html`<a href="/runs/${run}/schedule">${text}</a>`;
}
