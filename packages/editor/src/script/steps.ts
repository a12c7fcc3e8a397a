// The only ways in which the work changes.

import { InputError } from "@ihtc/basics";
import { batch } from "@preact/signals";
import type { Work } from "../work/work.ts";
import { isFrozen, notice, selection, status, timeline, view, work } from "./state.ts";

/** Makes the work the next step in the timeline. Whatever had been undone is dropped. */
export function commit(next: Work): void {
  if (isFrozen.value) throw new InputError("First stop the search, and accept or reject its proposal");
  const { states, at } = timeline.value;
  batch(() => {
    // A selection is a position in the ward's lists.
    if (next.instance !== work.value.instance) selection.value = null;
    timeline.value = { states: [...states.slice(0, at + 1), next], at: at + 1 };
    status.value = next.step;
    notice.value = null;
  });
}

/** As `commit`. If the edit is refused, the page says why, and the work stays as it is. */
export function edit(change: (present: Work) => Work): void {
  try {
    commit(change(work.value));
  } catch (error) {
    showError(view.value.dayNames.inText(messageOf(error)));
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function showError(message: string): void {
  notice.value = { kind: "error", lines: [message] };
}

/** The step that Undo (-1) would take back or Redo (1) would repeat, if there is one. */
export function stepToward(direction: -1 | 1): string | undefined {
  const { states, at } = timeline.value;
  return isFrozen.value || !states[at + direction] ? undefined : states[Math.max(at, at + direction)].step;
}

export function travel(direction: -1 | 1): void {
  const step = stepToward(direction);
  if (step === undefined) return;
  batch(() => {
    selection.value = null;
    notice.value = null;
    timeline.value = { ...timeline.value, at: timeline.value.at + direction };
    status.value = `${direction < 0 ? "Undone" : "Redone"}: ${step}`;
  });
}
