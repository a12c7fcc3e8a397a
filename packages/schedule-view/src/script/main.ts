// Runs in the page, bundled with the validator. The page holds only the instance and the solution, and works out a
// card or an explanation when it is asked for one.

import type { Instance, Solution } from "@ihtc/model";
import { explain, type PatientChange } from "@ihtc/validator";
import { arrangeView, type Guest } from "../schedule-view.ts";
import { cardOf } from "./cards.ts";
import { cardPanel, explanationPanel } from "./panels.ts";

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

function guestAt(target: HTMLElement | null): Guest | undefined {
  return view.guests[Number(target?.dataset.guest)];
}

function mark(elements: Element[]): void {
  for (const old of marked) old.classList.remove("marked");
  marked = elements;
  for (const fresh of marked) fresh.classList.add("marked");
}

/** Pointing at a person shows their card. */
function show(target: HTMLElement | null): void {
  const guest = guestAt(target);
  const panel = byId("card");
  panel.hidden = !guest;
  if (!target || !guest) {
    mark(target ? [...document.querySelectorAll(`[data-nurse="${target.dataset.nurse}"]`)] : []);
    return;
  }
  const card = cardOf(view, guest);
  mark([target, ...card.cells.map(byId)]);
  panel.replaceChildren(...cardPanel(card));
  // The card keeps to the side away from its person, so that it never covers their days.
  const { left, right } = target.getBoundingClientRect();
  panel.classList.toggle("left", left + right > window.innerWidth);
}

/** A click keeps the card until another click, or Escape, and says why a patient waits. */
function select(target: HTMLElement | null): void {
  selected = target;
  show(target);
  const patient = guestAt(target)?.patient;
  const panel = byId("why");
  panel.hidden = !patient;
  if (!patient) return;
  panel.replaceChildren(...explanationPanel(explain(instance, solution, patient.id)));
  panel.scrollTop = 0;
  target?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

function closest({ target }: Event, selector: string): HTMLElement | null {
  return target instanceof Element ? target.closest(selector) : null;
}

for (const type of ["mouseover", "focusin"]) {
  document.addEventListener(type, (event) => show(closest(event, "[data-guest]") ?? selected));
}
document.addEventListener("click", (event) => {
  const target = closest(event, "[data-guest], [data-nurse]");
  if (!closest(event, "nav, input, summary, #why")) select(target === selected ? null : target);
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && select(null));
byId("find").addEventListener("input", ({ target }) => {
  const wanted = (target as HTMLInputElement).value.trim().toLowerCase();
  const key = view.guests.findIndex(({ person }) => person.id.toLowerCase() === wanted);
  const found = document.querySelector<HTMLElement>(`[data-guest="${key}"]`);
  found?.scrollIntoView({ block: "center", inline: "center" });
  select(found);
});
