// Dragging with a mouse or a pen. A finger scrolls the board instead, and moves a patient by two taps.

import { signal } from "@preact/signals";
import type { Destination } from "../work/edits.ts";
import { aim, pickUp, putDown } from "./moving.ts";

export interface ScreenPoint {
  readonly x: number;
  readonly y: number;
}

/** In pixels. A shorter way is a click. */
const SHORTEST_DRAG = 5;
/** This near to its edge, in pixels, the board scrolls. */
const SCROLLING_EDGE = 28;
const PIXELS_A_FRAME = 10;

/** Where the pointer is, during a drag. */
export const dragPoint = signal<ScreenPoint | null>(null);

export function watchForDrag(start: PointerEvent, person: number): void {
  if (start.pointerType === "touch" || start.button !== 0) return;
  const listening = new AbortController();
  const options = { signal: listening.signal };
  function end(): void {
    listening.abort();
    dragPoint.value = null;
    aim.value = null;
  }
  function follow(): void {
    if (!dragPoint.value || listening.signal.aborted) return;
    scrollToward(dragPoint.value);
    const to = destinationAt(dragPoint.value, person);
    if (JSON.stringify(to) !== JSON.stringify(aim.value)) aim.value = to;
    requestAnimationFrame(follow);
  }
  function move({ x, y }: ScreenPoint): void {
    if (!dragPoint.value) {
      if (Math.hypot(x - start.x, y - start.y) < SHORTEST_DRAG) return;
      pickUp(person);
      requestAnimationFrame(follow);
    }
    dragPoint.value = { x, y };
  }
  function drop(point: ScreenPoint): void {
    const to = dragPoint.value && destinationAt(point, person);
    end();
    if (to) putDown(to);
  }
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", drop, options);
  addEventListener("pointercancel", end, options);
  addEventListener("keydown", ({ key }) => key === "Escape" && end(), options);
}

/** The stay would begin on the day under the pointer. Over the patient's own bar, nothing changes. */
function destinationAt({ x, y }: ScreenPoint, person: number): Destination | null {
  const element = document.elementFromPoint(x, y);
  if (!element || element.closest(`th, [data-person="${person}"]`)) return null;
  if (element.closest("#waiting-list")) return "waiting list";
  const room = element.closest<HTMLElement>(".beds tbody")?.dataset.group;
  const days = [...document.querySelectorAll("#board thead th")].slice(1);
  const day = days.findLastIndex((heading) => heading.getBoundingClientRect().left <= x);
  return room === undefined || day < 0 ? null : { day, room: Number(room) };
}

function scrollToward({ x, y }: ScreenPoint): void {
  const board = document.getElementById("board");
  if (!board) return;
  const { left, right, top, bottom } = board.getBoundingClientRect();
  if (x < left || x > right || y < top || y > bottom) return;
  const speed = (at: number, low: number, high: number): number =>
    PIXELS_A_FRAME * (Number(at > high - SCROLLING_EDGE) - Number(at < low + SCROLLING_EDGE));
  board.scrollBy(speed(x, left, right), speed(y, top, bottom));
}
