import { groupBy } from "@ihtc/basics";
import { elementFor, findPerson, personElementId } from "@ihtc/schedule-view";
import { isViolation } from "@ihtc/validator";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { reveal } from "../focus.ts";
import { pickUp } from "../moving.ts";
import { focusPlace, tabOf } from "../pointing.ts";
import { selection, TABS, tab, view } from "../state.ts";

export function Tabs(): VNode {
  const violations = view.value.validation.findings.filter(isViolation);
  const byTab = groupBy(violations, (finding) => tabOf(elementFor(view.value, finding)));
  return (
    <div class="tabs">
      <div role="tablist" aria-label="Parts of the schedule" onKeyDown={switchByArrow}>
        {TABS.map((name) => (
          <button
            key={name}
            id={`tab-${name}`}
            type="button"
            role="tab"
            aria-selected={tab.value === name}
            aria-controls="board"
            tabIndex={tab.value === name ? 0 : -1}
            onClick={() => show(name)}
          >
            {name}
            {byTab.has(name) && (
              <span class="badge" title="Places that break a rule" aria-hidden>
                {byTab.get(name)?.length}
              </span>
            )}
          </button>
        ))}
      </div>
      <Finder />
    </div>
  );
}

function show(name: typeof tab.value): void {
  tab.value = name;
  reveal(`tab-${name}`);
}

function switchByArrow({ key }: KeyboardEvent): void {
  const step = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
  if (step !== 0) show(TABS[(TABS.indexOf(tab.value) + step + TABS.length) % TABS.length]);
}

/** Typing selects the patient, and Enter goes on to their places. */
function Finder(): VNode {
  const [text, setText] = useState("");
  function find(typed: string, takesFocus: boolean): void {
    const { found } = findPerson(view.value, typed);
    setText(typed);
    selection.value = null;
    if (!found) return;
    tab.value = "Beds";
    pickUp(found.key);
    reveal(personElementId(found.key), { takesFocus });
    if (takesFocus) focusPlace();
  }
  function confirm(event: Event): void {
    event.preventDefault();
    find(text, true);
  }
  return (
    <form class="finder" onSubmit={confirm}>
      <output>{findPerson(view.value, text).message}</output>
      <input
        id="find"
        type="search"
        placeholder="Find a patient"
        aria-label="Find a patient by id"
        autocomplete="off"
        value={text}
        onFocus={(event) => event.currentTarget.select()}
        onInput={(event) => find(event.currentTarget.value, false)}
      />
    </form>
  );
}
