import type { ConstraintName } from "@ihtc/validator";
import { type Content, type Html, html } from "../html.ts";
import { caption, legend } from "../page.ts";
import { calendar, rowGroup, sample } from "./calendar.ts";
import { daysBetween, messages, nurseCellId, type Ward } from "./ward.ts";

const MARKS: Partial<Record<ConstraintName, string>> = {
  ExcessiveNurseWorkload: "overloaded",
  RoomSkillLevel: "flagged",
  NursePresence: "violation",
  UncoveredRoom: "violation",
};

export function nursing(ward: Ward): Content {
  const { rooms, shiftTypes, days } = ward.instance;
  const groups = rooms.map(({ id }, room) => {
    const occupied = new Set(
      ward.guests.flatMap(({ stay }) => (stay?.room === room ? daysBetween(stay.firstDay, stay.endDay) : [])),
    );
    const cells = (shift: number): Content =>
      daysBetween(0, days).map((day) => cell(ward, room, day, shift, occupied.has(day)));
    return rowGroup(
      id,
      shiftTypes.map((name, shift) => [name, cells(shift)]),
    );
  });
  return [
    caption([
      "The nurse of each room in each shift",
      ward.nursePrefix && `, by id without the leading “${ward.nursePrefix}”`,
      ". Point at a marked cell for the reason, or click a nurse to mark all their shifts.",
    ]),
    legend([
      [sample("overloaded"), "nurse's workload over the limit"],
      [sample("flagged"), "skill below a patient's need"],
      [sample("closed"), "empty room"],
      ...(ward.validation.feasible
        ? []
        : [[sample("violation", "!"), "no nurse, or one off the roster"] as const]),
    ]),
    calendar(days, "nursing", groups),
  ];
}

function cell(ward: Ward, room: number, day: number, shift: number, occupied: boolean): Html {
  const { rooms, nurses, shiftTypes } = ward.instance;
  const nurse = ward.nurseOf(room, day, shift);
  const id = nurse === undefined ? undefined : nurses[nurse].id;
  // Overload belongs to the nurse's whole shift, so it marks each occupied room that the nurse has.
  const ofNurse = id === undefined || !occupied ? [] : ward.findingsOn("nurse", id, day);
  const findings = [
    ...ward.findingsOn("room", rooms[room].id, day),
    ...ofNurse.filter(({ constraint }) => constraint === "ExcessiveNurseWorkload"),
  ].filter((finding) => finding.shift === shiftTypes[shift]);
  if (!occupied && findings.length === 0) return html`<td class="closed"></td>`;
  const marks = [...new Set(findings.map(({ constraint }) => MARKS[constraint]))].join(" ");
  return html`<td id="${nurseCellId(room, day, shift)}"${nurse !== undefined && html` data-nurse="${nurse}"`}${
    findings.length > 0 && html` class="${marks}" title="${messages(findings)}"`
  }>${id?.slice(ward.nursePrefix.length) ?? "!"}</td>`;
}
