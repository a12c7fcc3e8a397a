// Selecting a patient, shading their places, and putting them down in one. The mouse, the keys and touch all come here.

import { showSigned } from "@ihtc/page";
import { personElementId, type ShownPerson } from "@ihtc/schedule-view";
import { placesFor, validate } from "@ihtc/validator";
import { batch, computed, effect, signal } from "@preact/signals";
import { type Destination, movePatient } from "../work/edits.ts";
import { type Place, placesOn } from "../work/places.ts";
import { isInThePast } from "../work/work.ts";
import { reveal } from "./focus.ts";
import { isFrozen, selection, tab, view, work } from "./state.ts";
import { edit } from "./steps.ts";

/** Pricing a long stay in an empty ward takes a while. After this long, the page shows the days that it has. */
const MILLISECONDS_A_SLICE = 100;

export const selected = computed(() => {
  const chosen = selection.value;
  return chosen && "person" in chosen ? view.value.people[chosen.person] : null;
});

/** The person's position among the patients, if the planner may move them. */
export function movablePatient({ key, patient }: ShownPerson): number | null {
  const index = key - work.value.instance.occupants.length;
  return patient && !isFrozen.value && !isInThePast(work.value, index) ? index : null;
}

/** The selected patient and where they could go, if they may move. */
export const mover = computed(() => {
  const patient = selected.value && movablePatient(selected.value);
  if (patient === null) return null;
  const { instance, solution } = work.value;
  return { patient, id: instance.patients[patient].id, choices: placesFor(instance, solution, patient) };
});

export const pickedUp = computed(() => {
  const chosen = selection.value;
  return chosen && "person" in chosen && chosen.isPickedUp ? mover.value : null;
});

/** Those of the patient who is picked up, from today on. */
export const places = signal<readonly Place[]>([]);

effect(() => {
  const [moving, present] = [pickedUp.value, work.value];
  let timer: ReturnType<typeof setTimeout> | undefined;
  function priceFrom(firstDay: number, earlier: readonly Place[]): void {
    const deadline = performance.now() + MILLISECONDS_A_SLICE;
    const found = [...earlier];
    for (let day = firstDay; moving && day < present.instance.days; day++) {
      if (performance.now() > deadline) {
        timer = setTimeout(priceFrom, 0, day, found);
        break;
      }
      found.push(...placesOn(present, moving.patient, moving.choices, day));
    }
    places.value = found;
  }
  priceFrom(present.today, []);
  return () => clearTimeout(timer);
});

/** Where the pointer or the focus is. */
export const aim = signal<Destination | null>(null);

export function placeElementId({ room, day }: Pick<Place, "room" | "day">): string {
  return `place-${room}-${day}`;
}

export function pickUp(person: number): void {
  batch(() => {
    selection.value = { person, isPickedUp: true };
    aim.value = null;
    if (pickedUp.value) tab.value = "Beds";
  });
}

export function putDown(to: Destination): void {
  const [moving, shown] = [mover.value, selected.value];
  if (!moving || !shown) return;
  batch(() => {
    if (!isAlreadyAt(shown, to)) edit((present) => movePatient(present, moving.patient, to));
    selection.value = { person: shown.key, isPickedUp: false };
  });
  reveal(personElementId(shown.key));
}

function isAlreadyAt({ stay }: ShownPerson, to: Destination): boolean {
  return to === "waiting list" ? !stay : stay?.firstDay === to.day && stay.room === to.room;
}

/** What it would mean to put the selected patient down there, in a sentence. */
export function describeMove(to: Destination): string {
  const [moving, shown] = [mover.value, selected.value];
  if (!moving || !shown) return "";
  const { instance, today } = work.value;
  const where = to === "waiting list" ? "Waiting list" : `Room ${instance.rooms[to.room].id}, day ${to.day}`;
  if (isAlreadyAt(shown, to)) return `${where}: ${moving.id} is here`;
  if (to === "waiting list") {
    const { cost } = validate(instance, movePatient(work.value, moving.patient, to).solution);
    const warning = shown.patient?.mandatory ? `, but ${moving.id} is mandatory` : "";
    return `${where}: cost ${showSigned(cost - view.value.validation.cost, 0)}${warning}`;
  }
  if (to.day < today) return `${where}: the past is locked`;
  const reasons = moving.choices.obstaclesAt(to.day, to.room).map(({ message }) => message);
  if (reasons.length > 0) return `${where} breaks a rule: ${reasons.join("; ")}`;
  const { costChange, theater } = moving.choices.cheapestAt(to.day, to.room);
  return `${where}, theater ${instance.theaters[theater].id}: cost ${showSigned(costChange, 0)}`;
}
