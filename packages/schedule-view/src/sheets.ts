import { distinct, groupBy } from "@ihtc/basics";
import type { Worksheet } from "@ihtc/formats/spreadsheets";
import { type Instance, listText, type Solution } from "@ihtc/model";
import { type Diff, describeNurseChanges, isViolation, summarizeDiff } from "@ihtc/validator";
import { arrangeView, bedsOf, daysBetween, type ScheduleView } from "./schedule-view.ts";
import { checkSize } from "./size.ts";

/** The schedule as a ward prints it. `label` names the instance in messages. */
export function scheduleSheets(
  instance: Instance,
  solution: Solution,
  label: string,
  changes: Diff | null,
): Worksheet[] {
  checkSize(instance, label, "workbook");
  const view = arrangeView(instance, solution, { changes });
  return [
    // First, so that nobody prints an infeasible schedule without knowing.
    ...(view.validation.feasible ? [] : [violations(view)]),
    admissions(view),
    beds(view),
    theaters(view),
    nurses(view, solution),
    ...(changes ? [changeList(changes)] : []),
  ];
}

/** By day, and then those who are not admitted. */
function admissions({ instance, people }: ScheduleView): Worksheet {
  const { days, rooms, theaters, surgeons, ageGroups } = instance;
  const byDay = people.toSorted((a, b) => (a.stay?.firstDay ?? days) - (b.stay?.firstDay ?? days));
  return {
    name: "Admissions",
    columns: [
      "Day",
      "Patient",
      "Room",
      "Theater",
      "Surgeon",
      "Gender",
      "Age group",
      "Stay (days)",
      "Release day",
      "Due day",
    ],
    rows: byDay.flatMap(({ patient, stay, theater }) => {
      if (!patient) return [];
      const { id, surgeon, gender, ageGroup, lengthOfStay, releaseDay, dueDay } = patient;
      const place = stay && theater !== null ? [rooms[stay.room].id, theaters[theater].id] : [null, null];
      const facts = [surgeons[surgeon].id, gender, ageGroups[ageGroup], lengthOfStay, releaseDay, dueDay];
      return [[stay?.firstDay ?? "not admitted", id, ...place, ...facts]];
    }),
  };
}

function beds(view: ScheduleView): Worksheet {
  const days = daysBetween(0, view.instance.days);
  return {
    name: "Beds",
    columns: ["Room", "Bed", ...days.map((day) => `Day ${day}`)],
    rows: view.instance.rooms.flatMap(({ id }, room) =>
      bedsOf(view, room).map(({ name, people }) => {
        const cells = days.map((): string | null => null);
        for (const { person, stay } of people) cells.fill(person.id, stay.firstDay, stay.endDay);
        return [id, name, ...cells];
      }),
    ),
  };
}

/** A list for each theater and day, on which a surgeon's patients follow each other. */
function theaters({ instance, people }: ScheduleView): Worksheet {
  const surgeries = people
    .flatMap(({ patient, stay, theater }) =>
      patient && stay && theater !== null ? { patient, day: stay.firstDay, room: stay.room, theater } : [],
    )
    .sort((a, b) => a.day - b.day || a.theater - b.theater || a.patient.surgeon - b.patient.surgeon);
  const lists = groupBy(surgeries, ({ day, theater }) => `${day} ${theater}`);
  return {
    name: "Theaters",
    columns: ["Day", "Theater", "Surgeon", "Patient", "Room", "Minutes", "Minutes left"],
    rows: [...lists.values()].flatMap((list) => {
      const { id, availableMinutes } = instance.theaters[list[0].theater];
      let left = availableMinutes[list[0].day];
      return list.map(({ patient, day, room }) => {
        left -= patient.surgeryMinutes;
        const surgeon = instance.surgeons[patient.surgeon].id;
        return [day, id, surgeon, patient.id, instance.rooms[room].id, patient.surgeryMinutes, left];
      });
    }),
  };
}

/**
 * Each shift's nurses with their occupied rooms. One who is on the roster and has none is listed too.
 * The sheet must read back with the same score, so it keeps a nurse off the roster and a room that is listed twice.
 */
function nurses({ instance, nurseOf, staysIn }: ScheduleView, { assignments }: Solution): Worksheet {
  const shiftOf = ({ day, shift }: { day: number; shift: number }): string => `${day} ${shift}`;
  const rostered = groupBy(
    instance.nurses.flatMap(({ roster }, nurse) => roster.map((duty) => ({ ...duty, nurse }))),
    shiftOf,
  );
  const listings = groupBy(assignments, shiftOf);
  const rowsOf = (day: number, shift: number): Worksheet["rows"] => {
    const onDuty = (rostered.get(shiftOf({ day, shift })) ?? []).map(({ nurse }) => nurse);
    const row = (nurse: number | undefined, rooms: readonly number[]): Worksheet["rows"][number] => [
      day,
      instance.shiftTypes[shift],
      nurse === undefined ? "no nurse" : instance.nurses[nurse].id,
      listText(rooms.map((room) => instance.rooms[room].id)),
      rooms.flatMap((room) => staysIn(room, day).map(({ person }) => person.id)).join(", ") || null,
    ];
    const byRoom = groupBy(listings.get(shiftOf({ day, shift })) ?? [], ({ room }) => room);
    const replaced = [...byRoom.values()].flatMap((same) => same.slice(0, -1));
    const shown = [...instance.rooms.keys()].filter(
      (room) =>
        staysIn(room, day).length > 0 || byRoom.get(room)?.some(({ nurse }) => !onDuty.includes(nurse)),
    );
    const roomsOf = groupBy(shown, (room) => nurseOf({ room, day, shift }));
    return [
      ...replaced.filter(({ room }) => shown.includes(room)).map(({ nurse, room }) => row(nurse, [room])),
      ...distinct([...onDuty, ...roomsOf.keys()]).map((nurse) => row(nurse, roomsOf.get(nurse) ?? [])),
    ];
  };
  return {
    name: "Nurses",
    columns: ["Day", "Shift", "Nurse", "Rooms", "Patients"],
    rows: daysBetween(0, instance.days).flatMap((day) =>
      instance.shiftTypes.flatMap((_, shift) => rowsOf(day, shift)),
    ),
  };
}

function violations({ validation }: ScheduleView): Worksheet {
  return {
    name: "Violations",
    columns: ["Hard constraint", "Count", "Where"],
    rows: validation.findings
      .filter(isViolation)
      .map(({ constraint, amount, message }) => [constraint, amount, message]),
  };
}

function changeList(changes: Diff): Worksheet {
  return {
    name: "Changes",
    columns: ["What", "Details"],
    rows: [
      ["In all", summarizeDiff(changes)],
      ...changes.patients.map(({ message }) => ["Patient", message]),
      ...describeNurseChanges(changes.nurses).map((line) => ["Nurse", line]),
      ...changes.misfits.map((line) => ["Does not fit in the old one", line]),
    ],
  };
}
