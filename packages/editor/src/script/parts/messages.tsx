import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { dragPoint } from "../dragging.ts";
import { aim, describeMove, pickedUp, placeElementId } from "../moving.ts";
import { notice, status, view } from "../state.ts";
import { Button, useMarks } from "./common.tsx";

const aimInWords = computed(() =>
  aim.value && pickedUp.value ? view.value.dayNames.inText(describeMove(aim.value)) : null,
);

export function Notice(): VNode | null {
  if (!notice.value) return null;
  const { kind, lines, remedy } = notice.value;
  const dismiss = (): void => {
    notice.value = null;
  };
  return (
    <div class={`bar ${kind}`} role="alert">
      <p>{lines.join("\n")}</p>
      {remedy && <Button onClick={remedy.apply}>{remedy.name}</Button>}
      <Button onClick={dismiss}>Dismiss</Button>
    </div>
  );
}

export function StatusBar(): VNode {
  const [to, moving] = [aim.value, pickedUp.value];
  useMarks("aimed", to && moving ? [to === "waiting list" ? "waiting-list" : placeElementId(to)] : []);
  const hint = moving
    ? `Choose a place for ${moving.id} in the strip under a room.`
    : "Drag a patient to another day or room, or select one and then choose a place.";
  return (
    <footer>
      <span>{aimInWords.value ?? hint}</span>
      <span role="status" aria-label="Last step">
        {view.value.dayNames.inText(status.value)}
      </span>
    </footer>
  );
}

/** Follows the pointer. It stays above it, clear of the strip under the room. */
export function DragTip(): VNode | null {
  if (!dragPoint.value || !pickedUp.value) return null;
  const { x, y } = dragPoint.value;
  return (
    <div class="drag-tip" style={{ left: `${x}px`, top: `${y}px` }}>
      <b>{pickedUp.value.id}</b> {aimInWords.value}
    </div>
  );
}
