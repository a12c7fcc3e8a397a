import { personElementId } from "@ihtc/schedule-view";
import { batch } from "@preact/signals";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { reveal } from "../focus.ts";
import { pickUp } from "../moving.ts";
import { showDialog, view, work } from "../state.ts";
import { commit, messageOf } from "../steps.ts";
import { Button } from "./common.tsx";
import { Dialog } from "./dialogs.tsx";
import { NEWS_FORMS } from "./news-forms.tsx";

export function NewsDialog(): VNode {
  const [chosen, setChosen] = useState(NEWS_FORMS[0]);
  const [error, setError] = useState("");
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    try {
      record(chosen, new FormData(event.target as HTMLFormElement));
    } catch (cause) {
      setError(view.value.dayNames.inText(messageOf(cause)));
    }
  }
  return (
    <Dialog title="Record news">
      <form class="news" onSubmit={submit} onInput={() => setError("")}>
        <fieldset aria-label="What has happened">
          {NEWS_FORMS.map((form) => (
            <label key={form.title}>
              <input type="radio" name="kind" checked={form === chosen} onInput={() => setChosen(form)} />
              {form.title}
            </label>
          ))}
        </fieldset>
        <div class="fields">
          <chosen.Fields />
          <p>{chosen.note}</p>
          {error && (
            <p role="alert" class="warning">
              {error}
            </p>
          )}
        </div>
        <div class="buttons">
          <button type="submit" class="button primary">
            Record
          </button>
          <Button onClick={() => showDialog(null)}>Cancel</Button>
        </div>
      </form>
    </Dialog>
  );
}

/** A patient who arrives is picked up, so that their places show at once. */
function record({ apply }: (typeof NEWS_FORMS)[number], data: FormData): void {
  const known = view.value.people.length;
  const text = (name: string): string => String(data.get(name)).trim();
  const next = apply(work.value, { text, number: (name) => Number(text(name)) });
  batch(() => {
    commit(next);
    showDialog(null);
  });
  if (view.value.people.length <= known) return;
  pickUp(known);
  reveal(personElementId(known));
}
