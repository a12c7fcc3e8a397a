import { counted } from "@ihtc/basics";
import { showNumber, showSigned } from "@ihtc/page";
import type { VNode } from "preact";
import { setFirstDate, setToday } from "../../work/edits.ts";
import { isFrozen, view, work } from "../state.ts";
import { edit } from "../steps.ts";
import { Choice, dayOptions, Labelled } from "./common.tsx";

export function Summary(): VNode {
  const disabled = isFrozen.value;
  return (
    <section class="summary" aria-label="Summary">
      <Figures />
      <Labelled label="First day">
        <input
          type="date"
          min="1900-01-01"
          max="9999-01-01"
          disabled={disabled}
          value={work.value.firstDate ?? ""}
          onChange={(event) => changeDate(event.currentTarget)}
          onBlur={(event) => changeDate(event.currentTarget)}
        />
      </Labelled>
      <Choice
        label="Today"
        options={dayOptions(0)}
        value={work.value.today}
        disabled={disabled}
        onChange={(day) => edit((present) => setToday(present, day))}
      />
    </section>
  );
}

/** A date that is only half typed, such as one in the year 20, is not taken. */
function changeDate({ value, validity }: HTMLInputElement): void {
  if (validity.valid && (value || null) !== work.value.firstDate)
    edit((present) => setFirstDate(present, value || null));
}

export function Figures(): VNode {
  const { validation, people, instance } = view.value;
  const before = work.value.opened?.validation;
  const admitted = people.filter(({ patient, stay }) => patient && stay).length;
  return (
    <div class="figures" role="status" aria-label="Figures">
      <span class={validation.feasible ? "verdict" : "verdict infeasible"}>
        {validation.feasible ? "Feasible" : "Infeasible"}
      </span>
      <Figure name="Cost" value={validation.cost} before={before?.cost} />
      <Figure name="Violations" value={validation.violations} before={before?.violations} />
      <Figure name="Admitted" value={admitted} note={`of ${counted(instance.patients.length, "patient")}`} />
    </div>
  );
}

function Figure({
  name,
  value,
  before,
  note,
}: {
  name: string;
  value: number;
  before?: number;
  note?: string;
}): VNode {
  return (
    <div class="figure">
      <span>{name} </span>
      <b id={name.toLowerCase()}>{showNumber(value)}</b>{" "}
      <small>
        {before === undefined ? (
          note
        ) : (
          <>
            <Change by={value - before} /> since opened
          </>
        )}
      </small>
    </div>
  );
}

/** Of a figure that should be low. */
export function Change({ by }: { by: number }): VNode {
  if (by === 0) return <span>±0</span>;
  return <span class={by < 0 ? "better" : "worse"}>{showSigned(by, 0)}</span>;
}
