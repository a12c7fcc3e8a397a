// Runs in the dashboard's pages, and keeps each element that has a `data-source` up to date.

import { makeSortable } from "@ihtc/report/parts";
import library from "morphdom";

// Its types put the function one level too deep.
const morphdom = library as unknown as typeof library.default;

const PAUSE_MS = 1500;

async function follow(part: HTMLElement, source: string): Promise<never> {
  let shown = "";
  for (;;) {
    const markup = document.hidden ? null : await load(source);
    if (markup && markup !== shown) {
      keepingPlace(() => keepingOrder(part, () => update(part, markup)));
      shown = markup;
    }
    await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  }
}

async function load(source: string): Promise<string | null> {
  const markup = await fetch(source)
    .then((response) => response.text())
    .catch(() => null);
  (document.getElementById("offline") as HTMLElement).hidden = markup !== null;
  return markup;
}

/** Changes only what differs, so that focus, selections and scrolled tables stay as they are. */
function update(part: HTMLElement, markup: string): void {
  const next = document.createElement("div");
  next.innerHTML = markup;
  morphdom(part, next, {
    childrenOnly: true,
    onBeforeElUpdated: (from, to) => {
      if (from instanceof HTMLDetailsElement) to.toggleAttribute("open", from.open);
      return !from.isEqualNode(to);
    },
  });
}

/** Sorts the gap table again by the reader's column, wherever that has moved to. */
function keepingOrder(part: HTMLElement, change: () => void): void {
  const sorted = part.querySelector("th[aria-sort]");
  const [title, order] = [sorted?.textContent, sorted?.getAttribute("aria-sort")];
  change();
  const heading = [...part.querySelectorAll<HTMLElement>(".sortable thead th")].find(
    ({ textContent }) => textContent === title,
  );
  heading?.click();
  if (order === "descending") heading?.click();
}

/** Holds the topmost section in view where it is, however much grows above it. */
function keepingPlace(change: () => void): void {
  const anchor = [...document.querySelectorAll("section, header")].find(
    (section) => section.getBoundingClientRect().bottom > 0,
  );
  const top = anchor?.getBoundingClientRect().top ?? 0;
  change();
  if (anchor?.isConnected && window.scrollY > 0) window.scrollBy(0, anchor.getBoundingClientRect().top - top);
}

makeSortable();
for (const part of document.querySelectorAll<HTMLElement>("[data-source]")) {
  void follow(part, part.dataset.source as string);
}
