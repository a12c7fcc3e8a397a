import { fileLimits, formatCount, show } from "@ihtc/basics";
import { cleanCell, type TableRow } from "@ihtc/formats/workbook";
import { instanceLimits as limits } from "../limits.ts";
import { Field, inCells } from "../reading/field.ts";
import { loosely } from "../reading/name-index.ts";
import { itemsIn, NOTHING, nameIn, nameListIn, TOTAL } from "./cell-text.ts";
import { type ColumnKind, dayHeadings, LIST_SHEETS, SETTINGS_SHEET, type SheetLayout } from "./columns.ts";
import { keyOf, numberIn, type SheetTable, type Workbook } from "./workbook.ts";

type Entry = Record<string, unknown>;

/** What the reading of a row needs to know of the rest. */
interface Context {
  readonly workbook: Workbook;
  readonly days: number;
  readonly shifts: readonly string[];
  readonly rooms: ReadonlySet<string | undefined>;
  /** How many more numbers the stays may have. One cell can stand for thousands. */
  valuesLeft: number;
}

/** A shift with a limit of its own, as "early (5)" or "early: 5". */
const SHIFT_WITH_LOAD = /^(.+?)(?: ?\(([^()"]*)\)|(?: ?[:=] ?| )(\d+))$/;
const YES_OR_NO: Readonly<Record<string, boolean>> = {
  true: true,
  yes: true,
  1: true,
  false: false,
  no: false,
  0: false,
};

export const SWAPPED_FILES =
  "this is a solution, where an instance belongs; if the two are swapped, put the instance first";

export function holdsInstance(workbook: Workbook): boolean {
  return workbook.has(SETTINGS_SHEET) && workbook.has(LIST_SHEETS.patients.name);
}

export function holdsSchedule(workbook: Workbook): boolean {
  return workbook.has("Admissions") && !workbook.has(SETTINGS_SHEET);
}

/** What the instance's JSON file would hold. The values are checked by its reader. */
export function instanceInWorkbook(workbook: Workbook): Entry {
  if (holdsSchedule(workbook)) workbook.source.fail(SWAPPED_FILES);
  const { values, cellOf } = readSettings(workbook);
  const settings = new Field(inCells(values, cellOf), workbook.source);
  const rooms = workbook.table(LIST_SHEETS.rooms.name, ["id", "capacity"]);
  const context: Context = {
    workbook,
    days: settings.get("days").wholeNumber(1, limits.days),
    shifts: settings
      .get("shift_types")
      .items(limits.shifts)
      .map((shift) => loosely(shift.name())),
    rooms: new Set(rooms.rows.map((row) => nameIn(rooms.text(row, "id")))),
    valuesLeft: fileLimits.jsonValues,
  };
  const lists = Object.entries(LIST_SHEETS).map(([list, layout]) => [list, readList(layout, context)]);
  return inCells({ ...values, weights: values, ...Object.fromEntries(lists) }, (key) =>
    key in LIST_SHEETS ? `sheet ${LIST_SHEETS[key].name}` : cellOf(key),
  );
}

function readSettings(workbook: Workbook): { values: Entry; cellOf: (key: string) => string } {
  const table = workbook.table(SETTINGS_SHEET, ["setting", "value"]);
  const rows = new Map<string, TableRow>();
  for (const row of table.rows) {
    const key = keyOf(table.text(row, "setting"));
    if (rows.has(key) || key === "") {
      const cause = key === "" ? "the setting has no name" : `${key} is in row ${rows.get(key)?.line} too`;
      workbook.source.fail(
        `${table.cell(row, "setting")}: ${cause}; give each setting one row, and a list one cell`,
      );
    }
    rows.set(key, row);
  }
  const values = Array.from(rows, ([key, row]) => {
    const isList = key === "shift_types" || key === "age_groups";
    return [key, isList ? itemsIn(table.text(row, "value")).map(nameIn) : table.number(row, "value")];
  });
  const cellOf = (key: string): string => {
    const row = rows.get(key);
    return row ? `${table.cell(row, "value")}: ${key}` : `sheet ${SETTINGS_SHEET}: the row "${key}"`;
  };
  return { values: Object.fromEntries(values), cellOf };
}

function readList(layout: SheetLayout, context: Context): Entry[] {
  const { name, columns, perDay } = layout;
  const { workbook, days } = context;
  const table = workbook.table(name, [...Object.keys(columns), ...dayHeadings(perDay ? days : 0)]);
  if (perDay && table.keys.includes(`day_${days}`))
    workbook.source.warn(
      `sheet ${name}: the columns from day ${days} on are after the last day, and were ignored`,
    );
  return table.rows.flatMap((row) => {
    const id = cleanCell(table.text(row, "id"));
    if (!TOTAL.test(id)) return [readEntry(table, row, layout, context)];
    workbook.source.warn(`${table.cell(row, "id")}: the row ${show(id)} was taken for a sum, and ignored`);
    return [];
  });
}

function readEntry(
  table: SheetTable,
  row: TableRow,
  { columns, perDay }: SheetLayout,
  context: Context,
): Entry {
  const id = cleanCell(table.text(row, "id"));
  const cellOf = (heading: string, what = heading): string =>
    `${table.cell(row, heading)}: ${what}${id && heading !== "id" ? ` of ${id}` : ""}`;
  const entry: Entry = inCells({}, cellOf);
  const field = new Field(entry, context.workbook.source);
  for (const [key, kind] of Object.entries(columns)) {
    entry[key] = readCell(table, row, key, kind, context);
    if (kind === "per shift") entry[key] = forEachShift(field, key, context);
  }
  if (entry.mandatory === false && entry.surgery_due_day !== undefined)
    field.get("surgery_due_day").warn("due day", "was ignored, since the patient is not mandatory");
  if (!perDay) return entry;

  const days = dayHeadings(context.days);
  const dutiesOn = (heading: string, day: number): Entry[] =>
    readDuties(table.text(row, heading), context).map(([shift, own]) =>
      inCells({ day, shift, max_load: own ?? entry.max_load }, (key) =>
        cellOf(key === "max_load" && own === undefined ? key : heading, key),
      ),
    );
  const minutesOn = (heading: string): unknown => table.number(row, heading);
  entry[perDay] =
    perDay === "working_shifts"
      ? days.flatMap(dutiesOn)
      : inCells(days.map(minutesOn), (day) => cellOf(`day ${day}`, perDay));
  return entry;
}

/** Text that is not of its kind is passed on as it is, for the error to show. */
function readCell(
  table: SheetTable,
  row: TableRow,
  key: string,
  kind: ColumnKind,
  { rooms }: Context,
): unknown {
  const text = table.text(row, key);
  if (kind === "name") return nameIn(text);
  if (kind === "rooms") return nameListIn(text, (name) => rooms.has(name));
  const value = table.number(row, key);
  if (kind === "yes or no") return YES_OR_NO[String(value).toLowerCase()] ?? value;
  if (typeof value !== "string") return value;
  if (kind === "number") return NOTHING.test(value) ? undefined : value;
  return value.split(/[\s,;|[\]]+/).flatMap((item) => numberIn(item) ?? []);
}

/** One number stands for each shift of the stay. */
function forEachShift(person: Field, key: string, context: Context): unknown {
  const field = person.get(key);
  if (field.absent) field.mustBe("one number for the whole stay, or one for each of its shifts");
  const values = [field.value].flat();
  const shifts = person.get("length_of_stay").wholeNumber(1, limits.lengthOfStay) * context.shifts.length;
  context.valuesLeft -= shifts;
  if (context.valuesLeft < 0)
    field.fail(`brings the stays to more values than the limit of ${formatCount(fileLimits.jsonValues)}`);
  return values.length === 1 ? Array(shifts).fill(values[0]) : values;
}

/** Each shift in a cell of the roster, with its own limit if it has one. */
function readDuties(
  text: string,
  { shifts }: Context,
): [shift: string | undefined, maxLoad?: number | string][] {
  return itemsIn(text).flatMap((item) => {
    const isShift = !item.startsWith('"') && shifts.includes(loosely(item));
    if (!isShift && NOTHING.test(item)) return [];
    const [, shift = item, inBrackets, after] = (!isShift && SHIFT_WITH_LOAD.exec(item)) || [];
    return [[nameIn(shift), numberIn((inBrackets ?? after ?? "").trim())]];
  });
}
