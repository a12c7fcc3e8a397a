// Runs in the page, bundled with the validator. The page holds only the instance and the solution, and works out a
// card or an explanation when it is asked for one.

import type { Instance, Solution } from "@ihtc/model";
import { explain, type PatientChange } from "@ihtc/validator";
import { explanationPanel, personCard } from "../card.ts";
import { arrangeView, cellsOf, type ShownPerson } from "../schedule-view.ts";

export interface PageData {
  readonly instance: Instance;
  readonly solution: Solution;
  readonly patientChanges: readonly PatientChange[];
}

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const { instance, solution, patientChanges }: PageData = JSON.parse(byId("schedule").textContent);
const view = arrangeView(instance, solution, { patients: patientChanges, nurses: [] });
let selected: HTMLElement | null = null;
let marked: Element[] = [];

function personAt(target: HTMLElement | null): ShownPerson | undefined {
  return view.people[Number(target?.dataset.person)];
}

function mark(elements: Element[]): void {
  for (const old of marked) old.classList.remove("marked");
  marked = elements;
  for (const element of marked) element.classList.add("marked");
}

/** Pointing at a person shows their card. */
function show(target: HTMLElement | null): void {
  const shown = personAt(target);
  const panel = byId("card");
  panel.hidden = !shown;
  if (!target || !shown) {
    mark(target ? [...document.querySelectorAll(`[data-nurse="${target.dataset.nurse}"]`)] : []);
    return;
  }
  mark([target, ...cellsOf(view, shown).map(byId)]);
  panel.innerHTML = personCard(view, shown).markup;
  // The card keeps to the side away from its person, so that it never covers their days.
  const { left, right } = target.getBoundingClientRect();
  panel.classList.toggle("left", left + right > window.innerWidth);
}

/** A click keeps the card until another click, or Escape, and says why a patient waits. */
function select(target: HTMLElement | null): void {
  selected = target;
  show(target);
  const patient = personAt(target)?.patient;
  const panel = byId("why");
  panel.hidden = !patient;
  if (!patient) return;
  panel.innerHTML = explanationPanel(explain(instance, solution, patient.id)).markup;
  panel.scrollTop = 0;
  target?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function closest({ target }: Event, selector: string): HTMLElement | null {
  return target instanceof Element ? target.closest(selector) : null;
}

for (const type of ["mouseover", "focusin"]) {
  document.addEventListener(type, (event) => show(closest(event, "[data-person]") ?? selected));
}
document.addEventListener("click", (event) => {
  const target = closest(event, "[data-person], [data-nurse]");
  if (!closest(event, "nav, input, summary, #why")) select(target === selected ? null : target);
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && select(null));
byId("find").addEventListener("input", ({ target }) => {
  const wanted = (target as HTMLInputElement).value.trim().toLowerCase();
  const key = view.people.findIndex(({ person }) => person.id.toLowerCase() === wanted);
  const found = document.querySelector<HTMLElement>(`[data-person="${key}"]`);
  found?.scrollIntoView({ block: "center", inline: "center" });
  select(found);
});
