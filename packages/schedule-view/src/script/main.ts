// Runs in the page, bundled with the validator. The page holds only the instance and the solution, and works out a
// card or an explanation when it is asked for one.

import type { Instance, Solution } from "@ihtc/model";
import { explain, type PatientChange } from "@ihtc/validator";
import { explanationPanel, personFacts, personNurses } from "../card.ts";
import { cellsOf, personElementId } from "../element-ids.ts";
import { findPerson } from "../find-person.ts";
import { arrangeView, type ShownPerson } from "../schedule-view.ts";

export interface PageData {
  readonly instance: Instance;
  readonly solution: Solution;
  readonly patientChanges: readonly PatientChange[];
}

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const { instance, solution, patientChanges }: PageData = JSON.parse(byId("schedule").textContent);
const view = arrangeView(instance, solution, { changes: { patients: patientChanges, nurses: [] } });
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
  panel.innerHTML = personFacts(view, shown).markup + personNurses(view, shown).markup;
  panel.classList.toggle("kept", target === selected);
  panel.classList.remove("wide");
  panel.classList.toggle("wide", panel.scrollHeight > panel.clientHeight);
  // The card keeps to the side away from its person, so that it never covers their days.
  const { left, right } = target.getBoundingClientRect();
  panel.classList.toggle("left", left + right > window.innerWidth);
}

/** A click keeps the card until another click, or Escape, and says why a patient waits. */
function select(target: HTMLElement | null): void {
  selected = target;
  const patient = personAt(target)?.patient;
  const panel = byId("why");
  panel.hidden = !patient;
  show(target);
  if (!patient) return;
  panel.innerHTML = explanationPanel(view, explain(instance, solution, patient.id)).markup;
  panel.scrollTop = 0;
  target?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function closest({ target }: Event, selector: string): HTMLElement | null {
  return target instanceof Element ? target.closest(selector) : null;
}

for (const type of ["mouseover", "focusin"]) {
  document.addEventListener(type, (event) => {
    if (!closest(event, "#card")) show(closest(event, "[data-person]") ?? selected);
  });
}
document.addEventListener("click", (event) => {
  const target = closest(event, "[data-person], [data-nurse]");
  if (!closest(event, ".tools, summary, #why, #card")) select(target === selected ? null : target);
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && select(null));
byId("find").addEventListener("input", ({ target }) => {
  const { found, message } = findPerson(view, (target as HTMLInputElement).value);
  byId("found").textContent = message;
  const button = found ? byId(personElementId(found.key)) : null;
  button?.scrollIntoView({ block: "center", inline: "center" });
  select(button);
});
