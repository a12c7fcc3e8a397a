import { setPin } from "../work/edits.ts";
import { reveal } from "./focus.ts";
import { movablePatient, putDown, selected } from "./moving.ts";
import { dialog, elementOf, isFrozen, selection, view } from "./state.ts";
import { edit, travel } from "./steps.ts";

/** What the help lists. */
export const KEYS = [
  ["Tab", "Go to the next control. The board and the waiting list are one stop each"],
  ["Arrow keys", "Go from one patient, place or nurse to the next"],
  ["Enter", "Pick up a patient, put them down in a place, or choose a room's nurse"],
  ["Escape", "Leave the patient where they are"],
  ["P", "Pin or unpin the patient"],
  ["Delete", "Move the patient to the waiting list"],
  ["/", "Find a patient"],
  ["Ctrl+Z, Ctrl+Y", "Undo and redo"],
  ["Ctrl+S", "Save"],
];

export function handleShortcut(event: KeyboardEvent): void {
  if (dialog.value || event.altKey || !(event.target instanceof HTMLElement)) return;
  const name = (event.ctrlKey || event.metaKey ? "ctrl+" : "") + event.key.toLowerCase();
  const isTyping =
    event.target.matches("input[type=search]") ||
    (event.target.matches("input, select") && !name.startsWith("ctrl+"));
  if (isTyping && name !== "escape" && name !== "ctrl+s") return;
  const action = actionOf(name, event.shiftKey, event.target);
  if (!action) return;
  event.preventDefault();
  action();
}

function actionOf(name: string, hasShift: boolean, focused: HTMLElement): (() => void) | undefined {
  const shown = view.value.people[Number(focused.dataset.person)] ?? selected.value;
  const patient = shown ? movablePatient(shown) : null;
  switch (name) {
    case "ctrl+z":
      return () => travel(hasShift ? 1 : -1);
    case "ctrl+y":
      return () => travel(1);
    case "ctrl+s":
      return () => {
        if (!isFrozen.value) dialog.value = "save";
      };
    case "/":
      return () => reveal("find");
    case "escape":
      return selection.value ? clearSelection : undefined;
    case "p":
      return patient === null
        ? undefined
        : () => edit((present) => setPin(present, patient, !shown.isPinned));
    case "delete":
    case "backspace":
      return patient === null
        ? undefined
        : () => {
            selection.value = { person: shown.key, isPickedUp: false };
            putDown("waiting list");
          };
  }
}

/** The focus goes back to what was selected. */
export function clearSelection(): void {
  const chosen = selection.value;
  selection.value = null;
  if (chosen) reveal(elementOf(chosen));
}
