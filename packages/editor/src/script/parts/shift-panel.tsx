import { showSigned } from "@ihtc/page";
import type { ShiftInRoom } from "@ihtc/schedule-view";
import { validate } from "@ihtc/validator";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { assignNurse } from "../../work/edits.ts";
import type { Work } from "../../work/work.ts";
import { isFrozen, view, work } from "../state.ts";
import { edit } from "../steps.ts";
import { dayName } from "./common.tsx";

/** A room in one shift, and the choice of its nurse. */
export function ShiftPanel({ at }: { at: ShiftInRoom }): VNode {
  const { instance, staysIn, nurseOf } = view.value;
  const people = staysIn(at.room, at.day).map(({ person }) => person.id);
  const nurse = nurseOf(at);
  const isPast = at.day < work.value.today;
  return (
    <>
      <h3>
        Room {instance.rooms[at.room].id}
        <small>
          {dayName(at.day)}, {instance.shiftTypes[at.shift]}
        </small>
      </h3>
      <dl>
        <dt>Patients</dt>
        <dd>{people.join(", ") || "none"}</dd>
        <dt>Nurse</dt>
        <dd>{nurse === undefined ? "none" : instance.nurses[nurse].id}</dd>
      </dl>
      {isPast ? (
        <p>The past is locked. To correct it, set Today back.</p>
      ) : (
        !isFrozen.value && <NurseList at={at} />
      )}
    </>
  );
}

function NurseList({ at }: { at: ShiftInRoom }): VNode {
  const { instance, validation, nurseOf } = view.value;
  // While the shift stays selected, only its own nurse can change, and these costs do not depend on that.
  const costs = useMemo(() => costsOfNursesOnDuty(work.value, at), [at]);
  const option = (nurse: number): VNode => {
    const { id, skill } = instance.nurses[nurse];
    const cost = costs.get(nurse);
    const price = cost === undefined ? "" : `, cost ${showSigned(cost - validation.cost, 0)}`;
    return (
      <option
        key={nurse}
        value={nurse}
      >{`${id}: skill ${skill}${nurse === nurseOf(at) ? "" : price}`}</option>
    );
  };
  const choose = (value: string): void =>
    edit((present) => assignNurse(present, at, value === "none" ? null : Number(value)));
  return (
    <select
      id="nurse"
      size={12}
      aria-label="Nurse"
      value={nurseOf(at) ?? "none"}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      <optgroup label="On duty, the cheapest first">{[...costs.keys()].map(option)}</optgroup>
      <optgroup label="Breaks a rule">
        <option value="none">No nurse</option>
        {[...instance.nurses.keys()].filter((nurse) => !costs.has(nurse)).map(option)}
      </optgroup>
    </select>
  );
}

/** The schedule's cost with each of them in the room, the lowest first. */
function costsOfNursesOnDuty(present: Work, at: ShiftInRoom): Map<number, number> {
  const { instance } = present;
  const costs = instance.nurses.flatMap(({ roster }, nurse): [number, number][] =>
    roster.some(({ day, shift }) => day === at.day && shift === at.shift)
      ? [[nurse, validate(instance, assignNurse(present, at, nurse).solution).cost]]
      : [],
  );
  return new Map(costs.sort(([, a], [, b]) => a - b));
}
