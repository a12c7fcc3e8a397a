import { explanationPanel, personFacts, personNurses, type ShownPerson } from "@ihtc/schedule-view";
import { explain, theaterMinutesLeft } from "@ihtc/validator";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { changeTheater, setPin } from "../../work/edits.ts";
import { cheapestFirst } from "../../work/places.ts";
import { mover, places, putDown } from "../moving.ts";
import { isFrozen, proposal, view, work } from "../state.ts";
import { edit } from "../steps.ts";
import { Button, Choice, dayName, dayOptions, holding, optionsOf } from "./common.tsx";
import { Change } from "./summary.tsx";

const SUGGESTIONS = 3;

export function PersonPanel({ shown }: { shown: ShownPerson }): VNode {
  const moving = mover.value;
  const reason = shown.patient
    ? "Admitted before today. To correct that, set Today back."
    : "An occupant stays in the room.";
  return (
    <>
      <div {...holding(personFacts(view.value, shown))} />
      {moving ? <Controls shown={shown} {...moving} /> : !isFrozen.value && <p>{reason}</p>}
      {shown.patient && <Why id={shown.person.id} />}
      {shown.stay && (
        <details>
          <summary>Nurses</summary>
          <div {...holding(personNurses(view.value, shown))} />
        </details>
      )}
    </>
  );
}

function Controls({
  shown,
  patient,
  choices,
}: { shown: ShownPerson } & NonNullable<typeof mover.value>): VNode {
  const { stay, theater, isPinned } = shown;
  const theaters = (day: number) =>
    work.value.instance.theaters.map(({ id }, value) => ({
      value,
      text: `${id} (${Math.max(0, theaterMinutesLeft(choices.vacancyOn(day), value))} min free)`,
    }));
  return (
    <>
      <div class="row">
        {stay && theater !== null && (
          <Choice
            label="Theater"
            options={theaters(stay.firstDay)}
            value={theater}
            onChange={(chosen) => edit((present) => changeTheater(present, patient, chosen))}
          />
        )}
        <Button
          title="Repair and Optimise leave a pinned patient as they are"
          onClick={() => edit((present) => setPin(present, patient, !isPinned))}
        >
          {isPinned ? "Unpin" : "Pin"}
        </Button>
      </div>
      <MoveForm key={`${stay?.firstDay} ${stay?.room}`} shown={shown} />
      <Suggestions />
    </>
  );
}

function MoveForm({ shown: { stay, patient } }: { shown: ShownPerson }): VNode {
  const { instance, today } = work.value;
  const earliest = Math.min(patient?.releaseDay ?? 0, instance.days - 1);
  const [chosenDay, setDay] = useState(stay?.firstDay ?? earliest);
  const [room, setRoom] = useState(stay?.room ?? 0);
  const day = Math.max(today, chosenDay);
  return (
    <div class="row">
      <Choice label="Day" options={dayOptions(today)} value={day} onChange={setDay} />
      <Choice label="Room" options={optionsOf(instance.rooms)} value={room} onChange={setRoom} />
      <Button disabled={instance.rooms.length === 0} onClick={() => putDown({ day, room })}>
        Move
      </Button>
    </div>
  );
}

function Suggestions(): VNode | null {
  if (places.value.length === 0) return null;
  const best = cheapestFirst(places.value).slice(0, SUGGESTIONS);
  return (
    <>
      <h4>Cheapest open places</h4>
      {best.length === 0 && <p>Every other place breaks a rule. Repair may free one by moving others.</p>}
      {best.map(({ day, room, costChange }) => (
        <button
          key={`${day} ${room}`}
          type="button"
          class="suggestion"
          onClick={() => putDown({ day, room })}
        >
          Room {work.value.instance.rooms[room].id}, {dayName(day)} <Change by={Number(costChange)} />
        </button>
      ))}
    </>
  );
}

/** Worked out only while it is open, since that takes a moment in a large ward. */
function Why({ id }: { id: string }): VNode {
  const [isOpen, setOpen] = useState(false);
  const { instance, solution, today } = work.value;
  const explanation = isOpen && explain(instance, proposal.value?.solution ?? solution, id);
  return (
    <details class="why" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Why not sooner?</summary>
      {today > 0 && <p>The days before today are locked, even if they are listed as open.</p>}
      <div {...holding(explanation && explanationPanel(view.value, explanation))} />
    </details>
  );
}
