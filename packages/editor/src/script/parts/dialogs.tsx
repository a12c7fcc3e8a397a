import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { SavedPart } from "../../work/files.ts";
import { KEYS } from "../shortcuts.ts";
import { showDialog, unsaved } from "../state.ts";
import { messageOf } from "../steps.ts";
import { save } from "../transfer.ts";
import { Button } from "./common.tsx";

export function Dialog({ title, children }: { title: string; children: ComponentChildren }): VNode {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opened = element.current;
    opened?.showModal();
    // Closing it gives the focus back to the button that opened it.
    return () => opened?.close();
  }, []);
  return (
    <dialog ref={element} aria-label={title} onCancel={() => showDialog(null)}>
      <h2>{title}</h2>
      {children}
      <button type="button" class="close" aria-label="Close" onClick={() => showDialog(null)}>
        ×
      </button>
    </dialog>
  );
}

export function SaveDialog(): VNode {
  const [error, setError] = useState("");
  const row = (part: SavedPart, title: string): VNode => (
    <div class="saved-part">
      <span>
        <b>{title}</b>
        <small class={unsaved.value[part] ? "worse" : ""}>
          {unsaved.value[part] ? "Changed, and not saved" : "Its file is up to date"}
        </small>
      </span>
      {(["xlsx", "json"] as const).map((format) => (
        <Button key={format} onClick={() => save(part, format).catch((cause) => setError(messageOf(cause)))}>
          Save {part} as {format === "json" ? "JSON" : format}
        </Button>
      ))}
    </div>
  );
  return (
    <Dialog title="Save">
      {row("schedule", "Schedule")}
      {row("ward", "Ward")}
      {error && (
        <p role="alert" class="warning">
          {error}
        </p>
      )}
      <p>
        The files go to your downloads. After any news, save the ward as well. Pins, today and the date are in
        neither file.
      </p>
    </Dialog>
  );
}

export function HelpDialog(): VNode {
  return (
    <Dialog title="Help">
      <p>
        Open a ward and its schedule, as JSON or xlsx, or drop them on this page. Nothing leaves your browser.
      </p>
      <p>
        Drag a patient, or select one and then choose a place. A patient whom you move is pinned. Repair keeps
        every rule with few changes, and Optimise lowers the cost. Both leave the past and the pins alone.
      </p>
      <dl class="shortcuts">
        {KEYS.map(([keys, effect]) => [
          <dt key={keys}>
            <kbd>{keys}</kbd>
          </dt>,
          <dd key={effect}>{effect}</dd>,
        ])}
      </dl>
    </Dialog>
  );
}
