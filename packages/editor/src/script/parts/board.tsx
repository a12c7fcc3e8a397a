import { type Html, html, legend } from "@ihtc/page";
import {
  bedCalendar,
  type Calendar,
  cellsOf,
  dayColumns,
  dayHeadingRow,
  nurseCalendar,
  type ShiftInRoom,
  surgeryCalendar,
} from "@ihtc/schedule-view";
import { computed } from "@preact/signals";
import { Fragment, type VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { moveWithin, reveal } from "../focus.ts";
import { pickedUp, selected } from "../moving.ts";
import { handleClick, handlePress } from "../pointing.ts";
import { elementOf, selection, tab, view } from "../state.ts";
import { ChangesTab } from "./changes-tab.tsx";
import { dayName, holding, useMarks } from "./common.tsx";
import { PLACE_KEYS, PlaceRow } from "./place-row.tsx";
import { Tabs } from "./tabs.tsx";
import { WaitingList } from "./waiting-list.tsx";

const calendar = computed((): Calendar | null => {
  if (tab.value === "Beds") return bedCalendar(view.value);
  if (tab.value === "Theaters") return surgeryCalendar(view.value);
  return tab.value === "Nurses" ? nurseCalendar(view.value, nurseButton) : null;
});

export function Board(): VNode {
  const shown = calendar.value;
  useMarks("marked", markedIds());
  useLastingFocus();
  return (
    // biome-ignore lint/a11y: it hears the clicks of the buttons in it, which the keys press too
    <div class="board" onClick={handleClick} onPointerDown={handlePress}>
      <Tabs />
      <div
        class="keys"
        {...holding(pickedUp.value && tab.value === "Beds" ? legend(PLACE_KEYS) : shown?.legend)}
      />
      <div
        id="board"
        key={tab.value}
        role="tabpanel"
        aria-label={tab.value}
        tabIndex={shown?.kind === "surgery" ? 0 : undefined}
        onKeyDown={moveWithin}
      >
        {shown ? <CalendarTable calendar={shown} /> : <ChangesTab />}
      </div>
      <WaitingList />
    </div>
  );
}

/** Each group of rows is filled apart, so that an edit draws only the rooms that it changed. */
function CalendarTable({ calendar: { kind, groups } }: { calendar: Calendar }): VNode {
  const letters = kind === "nursing" ? view.value.nurseLetters : 0;
  return (
    <table class={`calendar ${kind}`} style={{ "--letters": letters }}>
      <colgroup {...holding(dayColumns(view.value))} />
      <thead {...holding(dayHeadingRow(view.value))} />
      {groups.map((rows, group) => (
        <Fragment key={group}>
          <tbody data-group={group} {...holding(rows)} />
          {kind === "beds" && <PlaceRow room={group} />}
        </Fragment>
      ))}
    </table>
  );
}

function nurseButton(name: string, at: ShiftInRoom): Html {
  const { instance, nurseOf } = view.value;
  const nurse = nurseOf(at);
  const label = `Room ${instance.rooms[at.room].id}, ${dayName(at.day)}, ${instance.shiftTypes[at.shift]}: ${nurse === undefined ? "no nurse" : instance.nurses[nurse].id}`;
  return html`<button class="nurse" data-shift="${at.room} ${at.day} ${at.shift}" aria-label="${label}">${name}</button>`;
}

function markedIds(): string[] {
  const [chosen, shown] = [selection.value, selected.value];
  return chosen ? [elementOf(chosen), ...(shown ? cellsOf(view.value, shown) : [])] : [];
}

/** If drawing replaces the button that has the focus, the new button gets it. */
function useLastingFocus(): void {
  const id = document.activeElement?.closest(".person, .nursing td")?.id;
  useLayoutEffect(() => {
    if (id && document.activeElement === document.body) reveal(id);
  });
}
