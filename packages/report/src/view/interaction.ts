import type { Card } from "./cards.ts";

/** Runs in the page. Pointing at a person shows their card; a click keeps it until another, or Escape. */
export function showCards(): void {
  const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
  const cards: Card[] = JSON.parse(byId("cards").textContent);
  const panel = byId("card");
  let selected: HTMLElement | null = null;
  let marked: Element[] = [];

  function element(tag: string, ...content: (Node | string)[]): HTMLElement {
    const made = document.createElement(tag);
    made.append(...content);
    return made;
  }

  function list(entries: Card["facts"]): HTMLElement {
    return element("dl", ...entries.flatMap(([name, value]) => [element("dt", name), element("dd", value)]));
  }

  function mark(elements: Element[]): void {
    for (const old of marked) old.classList.remove("marked");
    marked = elements;
    for (const fresh of marked) fresh.classList.add("marked");
  }

  function show(target: HTMLElement | null): void {
    const card = cards[Number(target?.dataset.guest)];
    panel.hidden = !card;
    if (!target || !card) {
      mark(target ? [...document.querySelectorAll(`[data-nurse="${target.dataset.nurse}"]`)] : []);
      return;
    }
    mark([target, ...card.cells.map(byId)]);
    panel.replaceChildren(
      element("h3", card.id, element("small", card.kind)),
      ...card.violations.map((text) => element("strong", text)),
      list(card.facts),
      ...(card.nurses.length > 0 ? [element("h4", `Nurses (${card.nurses.length})`), list(card.nurses)] : []),
    );
    // The card keeps to the side away from its person, so that it never covers their days.
    const { left, right } = target.getBoundingClientRect();
    panel.classList.toggle("left", left + right > window.innerWidth);
  }

  function select(target: HTMLElement | null): void {
    selected = target;
    show(target);
  }

  const closest = ({ target }: Event, selector: string): HTMLElement | null =>
    target instanceof Element ? target.closest(selector) : null;
  for (const type of ["mouseover", "focusin"]) {
    document.addEventListener(type, (event) => show(closest(event, "[data-guest]") ?? selected));
  }
  document.addEventListener("click", (event) => {
    const target = closest(event, "[data-guest], [data-nurse]");
    if (!closest(event, "nav, input, summary")) select(target === selected ? null : target);
  });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && select(null));
  byId("find").addEventListener("input", ({ target }) => {
    const wanted = (target as HTMLInputElement).value.trim().toLowerCase();
    const key = cards.findIndex(({ id }) => id.toLowerCase() === wanted);
    const found = document.querySelector<HTMLElement>(`[data-guest="${key}"]`);
    found?.scrollIntoView({ block: "center", inline: "center" });
    select(found);
  });
}
