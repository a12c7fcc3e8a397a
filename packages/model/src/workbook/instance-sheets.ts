import { formatCount, groupBy, InputError } from "@ihtc/basics";
import type { Worksheet } from "@ihtc/formats/workbook";
import type { Instance, Nurse } from "../instance.ts";
import { SOFT_CONSTRAINTS } from "../soft-constraints.ts";
import { instanceDocument } from "../writing/format-instance.ts";
import { listItemText, listText, nameText } from "./cell-text.ts";
import { type ColumnKind, dayHeadings, LIST_SHEETS, SETTINGS_SHEET } from "./columns.ts";

type Row = Worksheet["rows"][number];
type Entry = Readonly<Record<string, unknown>>;

/** Excel takes a workbook with a longer text for a damaged one. */
const LONGEST_CELL = 32_767;

/** The sheets of a workbook that a person can edit, and that `parseInstance` reads with nothing lost. */
export function instanceSheets(instance: Instance): Worksheet[] {
  const document = instanceDocument(instance);
  const lists = Object.entries(LIST_SHEETS).map(([list, { name, help, columns, perDay }]) => ({
    name,
    help,
    columns: [...Object.keys(columns), ...(perDay ? dayHeadings(instance.days) : [])],
    rows: (document[list] as Entry[]).map((entry, at): Row => {
      if (perDay === "working_shifts") return nurseRow(instance.nurses[at], instance);
      const cells = Object.entries(columns).map(([key, kind]) => cellOf(entry[key], kind, instance));
      if (cells.some((cell) => String(cell).length > LONGEST_CELL)) {
        const limit = `the ${formatCount(LONGEST_CELL)} characters that a cell holds`;
        throw new InputError(`a list of ${entry.id} is longer than ${limit}; keep this instance as JSON`);
      }
      return [...cells, ...(perDay ? (entry[perDay] as number[]) : [])];
    }),
  }));
  return [settings(instance), ...lists];
}

function settings(instance: Instance): Worksheet {
  return {
    name: SETTINGS_SHEET,
    help: "The ward as a whole. On every sheet you may add, delete and sort rows, and add columns of your own.",
    columns: ["setting", "value", "meaning"],
    rows: [
      ["days", instance.days, "Days to plan. The first is day 0"],
      ["skill_levels", instance.skillLevels, "Number of skill levels. The lowest is level 0"],
      ["shift_types", listText(instance.shiftTypes), "The shifts of a day, in order"],
      ["age_groups", listText(instance.ageGroups), "From the youngest to the oldest"],
      ...SOFT_CONSTRAINTS.map(({ name, key, weight }) => [
        key,
        instance.weights[weight],
        `Weight of the cost ${name}`,
      ]),
    ],
  };
}

function cellOf(value: unknown, kind: ColumnKind, { shiftTypes }: Instance): Row[number] {
  if (kind === "name") return nameText(value as string);
  if (kind === "yes or no") return value ? "yes" : "no";
  if (kind === "rooms") return listText(value as string[]);
  if (kind === "per shift") return perShiftCell(value as number[], shiftTypes.length);
  return (value as number | undefined) ?? null;
}

/** Such as "2, 3, 1; 2, 2, 1" for two days. */
function perShiftCell(values: readonly number[], shifts: number): number | string {
  if (values.every((value) => value === values[0])) return values[0];
  return values.map((value, at) => (at === 0 ? "" : at % shifts === 0 ? "; " : ", ") + value).join("");
}

/** The most common limit of the nurse's shifts gets the column `max_load`. */
function nurseRow({ id, skill, roster }: Nurse, { days, shiftTypes }: Instance): Row {
  const [[usualLoad] = [null]] = [...groupBy(roster, ({ maxLoad }) => maxLoad)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const byDay = groupBy(roster, ({ day }) => day);
  const cells = Array.from(
    { length: days },
    (_, day) =>
      byDay
        .get(day)
        ?.map(
          ({ shift, maxLoad }) =>
            listItemText(shiftTypes[shift]) + (maxLoad === usualLoad ? "" : ` (${maxLoad})`),
        )
        .join(", ") ?? null,
  );
  return [nameText(id), skill, usualLoad, ...cells];
}
