// Runs in the dashboard's pages, and keeps each element that has a `data-source` up to date.

import { makeSortable } from "@ihtc/report/parts";
import library from "morphdom";

// Its types put the function one level too deep.
const morphdom = library as unknown as typeof library.default;

const PAUSE_MS = 1500;
/** The key in the tab's storage, which lasts while the reader visits other pages. */
const SORTING = "sorting";

async function follow(part: HTMLElement): Promise<void> {
  let shown = "";
  while (part.dataset.source) {
    const markup = document.hidden ? null : await load(part.dataset.source);
    if (markup && markup !== shown) {
      keepingPlace(() => update(part, markup));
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
  const loaded = new DOMParser().parseFromString(markup, "text/html");
  // The answer is either the part's content, or a whole page that has the part in it.
  const inPage = loaded.getElementById(part.id);
  if (inPage) part.dataset.source = inPage.dataset.source;
  morphdom(part, inPage ?? loaded.body, {
    childrenOnly: true,
    onBeforeElUpdated: (from, to) => {
      if (from instanceof HTMLDetailsElement) to.toggleAttribute("open", from.open);
      return !from.isEqualNode(to);
    },
  });
  restoreSorting(part);
}

function saveSorting(): void {
  const heading = document.querySelector("th[aria-sort]");
  if (heading)
    sessionStorage.setItem(SORTING, JSON.stringify([heading.textContent, heading.getAttribute("aria-sort")]));
}

/** Sorts the gap table again by the reader's column, wherever that has moved to. */
function restoreSorting(part: HTMLElement): void {
  const [title, order] = JSON.parse(sessionStorage.getItem(SORTING) ?? "[]");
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
document.addEventListener("click", saveSorting);
for (const part of document.querySelectorAll<HTMLElement>("[data-source]")) {
  restoreSorting(part);
  void follow(part);
}
