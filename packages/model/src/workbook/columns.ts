// The layout of an instance's workbook, which its reader and its writer share.

/** "per shift" is one number for a whole stay, or one for each of its shifts. */
export type ColumnKind = "name" | "number" | "yes or no" | "rooms" | "per shift";

export interface SheetLayout {
  readonly name: string;
  /** By the key in an instance file, which is also the heading. */
  readonly columns: Readonly<Record<string, ColumnKind>>;
  /** What follows them, with a column for each day. */
  readonly perDay?: "availability" | "max_surgery_time" | "working_shifts";
  readonly help: string;
}

const PERSON = { gender: "name", age_group: "name", length_of_stay: "number" } as const;
const CARE = { workload_produced: "per shift", skill_level_required: "per shift" } as const;
const CARE_HELP = "Workload and skill: one number for the whole stay, or one for each shift of it.";

export const SETTINGS_SHEET = "Settings";

/** By the key of their list in an instance file. */
export const LIST_SHEETS: Readonly<Record<string, SheetLayout>> = {
  patients: {
    name: "Patients",
    columns: {
      id: "name",
      mandatory: "yes or no",
      ...PERSON,
      surgery_release_day: "number",
      surgery_due_day: "number",
      surgery_duration: "number",
      surgeon_id: "name",
      incompatible_room_ids: "rooms",
      ...CARE,
    },
    help: `One row for each waiting patient. Gender is A or B, the stay is in days and the surgery in minutes. Only a mandatory patient has a due day. ${CARE_HELP}`,
  },
  occupants: {
    name: "Occupants",
    columns: { id: "name", room_id: "name", ...PERSON, ...CARE },
    help: `One row for each person who is in a bed on day 0, with the days of the stay that are left. ${CARE_HELP}`,
  },
  rooms: {
    name: "Rooms",
    columns: { id: "name", capacity: "number" },
    help: "One row for each room. The capacity is its number of beds.",
  },
  operating_theaters: {
    name: "Theaters",
    columns: { id: "name" },
    perDay: "availability",
    help: "The minutes for which each theater is open on each day. 0 means closed.",
  },
  surgeons: {
    name: "Surgeons",
    columns: { id: "name" },
    perDay: "max_surgery_time",
    help: "The most minutes that each surgeon operates on each day. 0 means away.",
  },
  nurses: {
    name: "Nurses",
    columns: { id: "name", skill_level: "number", max_load: "number" },
    perDay: "working_shifts",
    help: 'The shifts that each nurse works on each day; empty means off. max_load is the workload limit of a shift; "early (5)" sets it to 5 for that shift only.',
  },
};

export function dayHeadings(days: number): string[] {
  return Array.from({ length: days }, (_, day) => `day ${day}`);
}
