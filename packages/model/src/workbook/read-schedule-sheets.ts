import { InputError } from "@ihtc/basics";
import { cleanCell, type TableRow } from "@ihtc/formats/workbook";
import { inCells } from "../reading/field.ts";
import { NOTHING, nameListIn } from "./cell-text.ts";
import { dayHeadings } from "./columns.ts";
import { holdsInstance } from "./read-instance-sheets.ts";
import type { SheetTable, Workbook } from "./workbook.ts";

type Entry = Readonly<Record<string, unknown>>;

/** The headings of a schedule's workbook, by the key in a solution file. */
const ADMISSIONS = { id: "Patient", admission_day: "Day", room: "Room", operating_theater: "Theater" };
const NURSES = { id: "Nurse", day: "Day", shift: "Shift", rooms: "Rooms" };

/** What the solution's JSON file would hold. The sheets Admissions and Nurses say it all; the others follow from them. */
export function solutionInWorkbook(workbook: Workbook): Entry {
  if (holdsInstance(workbook) && !workbook.has("Admissions"))
    workbook.source.fail("this is an instance, where a solution belongs");
  const admissions = workbook.table("Admissions", Object.values(ADMISSIONS));
  const patients = admissions.rows.map((row) => readAdmission(admissions, row));
  warnOfOtherEdits(workbook, new Map(patients.map((patient) => [patient.id, patient])));
  const nurses = workbook.table("Nurses", Object.values(NURSES));
  return {
    patients: inCells(
      patients,
      (at) => `${admissions.cell(admissions.rows[Number(at)], "Patient")}: ${patients[Number(at)].id}`,
    ),
    nurses: nurses.rows.flatMap((row) => readDuty(nurses, row)),
  };
}

function readAdmission(table: SheetTable, row: TableRow): Entry {
  const [id, room, theater] = ["Patient", "Room", "Theater"].map(
    (heading) => table.text(row, heading) || undefined,
  );
  const day = table.number(row, "Day");
  // With a room or a theater, an empty day may just have been forgotten.
  const isWaiting =
    day === undefined ? !room && !theater : NOTHING.test(`${day}`) || /^not admitted$/i.test(`${day}`);
  const entry = { id, admission_day: isWaiting ? "none" : day, room, operating_theater: theater };
  return inCells(entry, cellsOf(table, row, ADMISSIONS));
}

/** A row with no rooms says nothing, and one with "no nurse" lists the rooms that have none. */
function readDuty(table: SheetTable, row: TableRow): Entry[] {
  const [id, shift] = ["Nurse", "Shift"].map((heading) => table.text(row, heading) || undefined);
  const rooms = nameListIn(table.text(row, "Rooms"));
  if (rooms.length === 0 || cleanCell(id ?? "").toLowerCase() === "no nurse") return [];
  const cellOf = cellsOf(table, row, NURSES);
  return [
    inCells({ id, assignments: [inCells({ day: table.number(row, "Day"), shift, rooms }, cellOf)] }, cellOf),
  ];
}

function cellsOf(
  table: SheetTable,
  row: TableRow,
  headings: Readonly<Record<string, string>>,
): (key: string) => string {
  return (key) => `${table.cell(row, headings[key] ?? headings.id)}: ${headings[key] ?? headings.id}`;
}

/** A place that a sheet other than Admissions shows a patient in. */
interface ShownPlace {
  readonly cell: string;
  readonly shown: Entry;
}

/** A planner may move a patient on a sheet that is not read, and must hear of it. */
function warnOfOtherEdits(workbook: Workbook, admissions: ReadonlyMap<unknown, Entry>): void {
  const places = [
    ...unlessChanged(() => placesInBeds(workbook)),
    ...unlessChanged(() => placesInTheaters(workbook)),
  ];
  for (const { cell, shown } of places) {
    const admission = admissions.get(shown.id);
    if (!admission || Object.entries(shown).every(([key, value]) => admission[key] === value)) continue;
    const describe = (): string => `${cell}: ${shown.id} has another place on the sheet Admissions`;
    workbook.source.warn("other sheet", describe, "only Admissions and Nurses are read");
  }
}

function placesInTheaters(workbook: Workbook): ShownPlace[] {
  const table = workbook.table("Theaters", Object.values(ADMISSIONS));
  return table.rows.map((row) => ({ cell: table.cell(row, "Patient"), shown: readAdmission(table, row) }));
}

/** The first day of each stay. */
function placesInBeds(workbook: Workbook): ShownPlace[] {
  const table = workbook.table("Beds", ["Room", "Bed"]);
  const days = dayHeadings(table.keys.filter((key) => key.startsWith("day_")).length);
  return table.rows.flatMap((row) => {
    const ids = days.map((heading) => table.text(row, heading));
    const room = table.text(row, "Room");
    return ids.flatMap((id, day) =>
      id === ids[day - 1]
        ? []
        : { cell: table.cell(row, days[day]), shown: { id, admission_day: day, room } },
    );
  });
}

/** A sheet that is not needed may have been deleted, or made into something else. */
function unlessChanged(read: () => ShownPlace[]): ShownPlace[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
