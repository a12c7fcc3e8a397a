import { type Content, type Html, html, legend } from "@ihtc/page";
import { type ConstraintName, describeNurseChanges } from "@ihtc/validator";
import { type Calendar, rowGroup, sample } from "./calendar.ts";
import { nurseCellId } from "./element-ids.ts";
import { daysBetween, type ScheduleView, type ShiftInRoom } from "./schedule-view.ts";

const MARKS: Partial<Record<ConstraintName, string>> = {
  ExcessiveNurseWorkload: "overloaded",
  RoomSkillLevel: "flagged",
  NursePresence: "violation",
  UncoveredRoom: "violation",
};

/** What goes into the cell of an occupied room, given the nurse's short name. */
type CellContent = (name: string, at: ShiftInRoom) => Content;

export function nurseCalendar(view: ScheduleView, content: CellContent = (name) => name): Calendar {
  const { rooms, shiftTypes, days } = view.instance;
  const groups = rooms.map(({ id }, room) => {
    const cells = (shift: number): Content =>
      daysBetween(0, days).map((day) => cell(view, { room, day, shift }, content));
    return rowGroup(
      id,
      shiftTypes.map((name, shift) => [name, cells(shift)]),
    );
  });
  const keys = legend([
    view.nursePrefix !== "" && [html``, `Ids without the leading “${view.nursePrefix}”`],
    [sample("overloaded"), "nurse's workload over the limit"],
    [sample("flagged"), "skill below a patient's need"],
    [sample("closed"), "empty room"],
    view.hasNurseChanges && [sample("changed"), "changed"],
    !view.validation.feasible && [sample("violation", "!"), "no nurse, or one off the roster"],
  ]);
  return { kind: "nursing", legend: keys, groups };
}

function cell(view: ScheduleView, at: ShiftInRoom, content: CellContent): Html {
  const { room, day, shift } = at;
  const { rooms, nurses, shiftTypes } = view.instance;
  const occupied = view.staysIn(room, day).length > 0;
  const nurse = view.nurseOf(at);
  const id = nurse === undefined ? undefined : nurses[nurse].id;
  // Overload belongs to the nurse's whole shift, so it marks each occupied room that the nurse has.
  const ofNurse = id === undefined || !occupied ? [] : view.findingsOn("nurse", id, day);
  const findings = [
    ...view.findingsOn("room", rooms[room].id, day),
    ...ofNurse.filter(({ constraint }) => constraint === "ExcessiveNurseWorkload"),
  ].filter((finding) => finding.shift === shiftTypes[shift]);
  const change = view.nurseChangeOf(at);
  const marks = [
    ...new Set(findings.map(({ constraint }) => MARKS[constraint])),
    ...(change ? ["changed"] : []),
  ];
  const notes = [...findings.map(({ message }) => message), ...describeNurseChanges(change ? [change] : [])];
  const title = notes.length > 0 && html` title="${view.dayNames.inText(notes.join("\n"))}"`;
  if (!occupied && findings.length === 0)
    return html`<td id="${nurseCellId(at)}" class="${["closed", ...marks].join(" ")}"${title}></td>`;
  return html`<td id="${nurseCellId(at)}"${nurse !== undefined && html` data-nurse="${nurse}"`}${
    marks.length > 0 && html` class="${marks.join(" ")}"`
  }${title}>${content(id?.slice(view.nursePrefix.length) ?? "!", at)}</td>`;
}
