// The schedule view's markup has no handlers of its own. The board and the side panel hear its events, and pass them here.

import { batch } from "@preact/signals";
import { cheapestFirst } from "../work/places.ts";
import { watchForDrag } from "./dragging.ts";
import { reveal } from "./focus.ts";
import { movablePatient, pickUp, placeElementId, places } from "./moving.ts";
import { selection, tab, view } from "./state.ts";

function closest({ target }: Event, selector: string): HTMLElement | null {
  return target instanceof Element ? target.closest(selector) : null;
}

export function handlePress(event: PointerEvent): void {
  const shown = view.value.people[Number(closest(event, ".person")?.dataset.person)];
  if (shown && movablePatient(shown) !== null) watchForDrag(event, shown.key);
}

export function handleClick(event: MouseEvent): void {
  const { person, shift } = closest(event, "button")?.dataset ?? {};
  const link = closest(event, "a")?.getAttribute("href");
  const isByKey = event.detail === 0;
  if (link) {
    event.preventDefault();
    goTo(link.slice(1));
  } else if (person) {
    pickUp(Number(person));
    if (isByKey) focusPlace();
  } else if (shift) {
    selectShift(shift.split(" ").map(Number));
    if (isByKey) reveal("nurse");
  }
}

/** Where the arrow keys start from: the patient's present place, or else the cheapest. */
export function focusPlace(): void {
  const all = places.value;
  const start = all.find(({ isPresent }) => isPresent) ?? cheapestFirst(all).at(0) ?? all.at(0);
  if (start) reveal(placeElementId(start));
}

function selectShift([room, day, shift]: readonly number[]): void {
  selection.value = { shift: { room, day, shift } };
}

/** The tab that holds an element. */
export function tabOf(id: string): typeof tab.value {
  if (id.startsWith("shift")) return "Nurses";
  return /^(theater|surgeon)/.test(id) ? "Theaters" : "Beds";
}

/** Shows the element that a line of text is about. An id starts with its kind, and then gives its position. */
function goTo(id: string): void {
  const [kind, ...position] = id.split("-");
  batch(() => {
    tab.value = tabOf(id);
    if (kind === "person") pickUp(Number(position[0]));
    else if (kind === "shift") selectShift(position.map(Number));
    else selection.value = { cell: id };
  });
  reveal(id);
}
