import type { ReadOptions } from "@ihtc/basics";
import type { Instance, Nurse, Occupant, Patient, Person, RosterEntry } from "../instance.ts";
import { checkInstanceSize } from "../instance-size.ts";
import { instanceLimits as limits } from "../limits.ts";
import { isOfficial, SOFT_CONSTRAINTS, type Weights } from "../soft-constraints.ts";
import { holdsSchedule, instanceInWorkbook, SWAPPED_FILES } from "../workbook/read-instance-sheets.ts";
import type { Field } from "./field.ts";
import { genderReader } from "./genders.ts";
import { NameIndex } from "./name-index.ts";
import { openDocument } from "./open-document.ts";

/** What the entries of an instance are checked against. */
interface Ward {
  readonly days: number;
  readonly skillLevels: number;
  readonly shifts: NameIndex;
  readonly ageGroups: NameIndex;
  readonly rooms: NameIndex;
  readonly surgeons: NameIndex;
  readonly gender: (field: Field) => Person["gender"];
}

/**
 * Reads and checks an instance, as JSON or as a workbook. Throws an InputError that names the place and the cause.
 * `label` names the file in messages.
 */
export function parseInstance(
  content: Uint8Array | string,
  label: string,
  options: ReadOptions = {},
): Instance {
  const { root, source } = openDocument(content, label, instanceInWorkbook);
  if (isSolution(root)) source.fail(SWAPPED_FILES);
  const instance = instanceFrom(root);
  checkInstanceSize(instance, label);
  source.reportWarnings(options);
  return instance;
}

/** Whether a file that may be either is a solution, and not an instance. It is not checked any further. */
export function holdsSolution(content: Uint8Array | string, label: string): boolean {
  return isSolution(
    openDocument(content, label, (workbook) => (holdsSchedule(workbook) ? { patients: [] } : {})).root,
  );
}

function isSolution(root: Field): boolean {
  const has = (key: string): boolean => !root.get(key).absent;
  return (has("patients") || has("nurses")) && !["days", "rooms", "weights", "shift_types"].some(has);
}

function instanceFrom(root: Field): Instance {
  const days = root.get("days").wholeNumber(1, limits.days);
  const occupants = root.get("occupants").optionalItems(limits.occupants);
  const patients = entries(root.get("patients"), limits.patients);
  const surgeons = entries(root.get("surgeons"), limits.surgeons);
  const theaters = entries(root.get("operating_theaters"), limits.theaters);
  const rooms = entries(root.get("rooms"), limits.rooms);
  const nurses = entries(root.get("nurses"), limits.nurses);
  const ward: Ward = {
    days,
    skillLevels: root.get("skill_levels").wholeNumber(1, limits.skillLevels),
    shifts: labels("shift", root.get("shift_types"), limits.shifts),
    ageGroups: labels("age group", root.get("age_groups"), limits.ageGroups),
    rooms: ids("room", rooms),
    surgeons: ids("surgeon", surgeons),
    gender: genderReader([...occupants, ...patients].map((person) => person.get("gender"))),
  };
  ids("occupant", occupants);
  ids("patient", patients);
  ids("theater", theaters);
  ids("nurse", nurses);
  const minutes = (field: Field): number[] =>
    field.wholeNumbers(days, limits.minutesPerDay, `a horizon of ${days} days`);

  return {
    days,
    skillLevels: ward.skillLevels,
    shiftTypes: ward.shifts.names,
    ageGroups: ward.ageGroups.names,
    weights: weightsFrom(root.get("weights")),
    occupants: occupants.map((entry) => occupantFrom(entry, ward)),
    patients: patients.map((entry) => patientFrom(entry, ward)),
    surgeons: surgeons.map((entry) => ({
      id: idOf(entry),
      maxMinutes: minutes(entry.get("max_surgery_time")),
    })),
    theaters: theaters.map((entry) => ({
      id: idOf(entry),
      availableMinutes: minutes(entry.get("availability")),
    })),
    rooms: rooms.map((entry) => ({
      id: idOf(entry),
      capacity: entry.get("capacity").wholeNumber(0, limits.beds),
    })),
    nurses: nurses.map((entry) => nurseFrom(entry, ward)),
  };
}

/** Some JSON libraries write an empty list as null. */
function entries(list: Field, limit: number): Field[] {
  return list.value === null ? [] : list.items(limit);
}

function labels(kind: string, list: Field, limit: number): NameIndex {
  const items = list.items(limit);
  if (items.length === 0) list.fail(`is empty, but must name at least one ${kind}`);
  return NameIndex.define(kind, items);
}

function ids(kind: string, list: readonly Field[]): NameIndex {
  return NameIndex.define(
    kind,
    list.map((entry) => entry.get("id")),
  );
}

/** The id of an entry that `ids` has checked. */
function idOf(entry: Field): string {
  return String(entry.get("id").value);
}

function weightsFrom(weights: Field): Weights {
  const corrected = weights.get("nurse_excessive_workload");
  const entries = SOFT_CONSTRAINTS.map(({ name, weight, key }) => {
    if (!isOfficial(name) && weights.get(key).absent) return [weight, 0];
    const isCorrected = weight === "workload" && weights.get(key).absent && !corrected.absent;
    if (isCorrected) corrected.warn("spelling", `was read as ${key}, which is how the format spells it`);
    return [weight, (isCorrected ? corrected : weights.get(key)).wholeNumber(0, limits.weight)];
  });
  return Object.fromEntries(entries);
}

function personFrom(entry: Field, ward: Ward): Person {
  const lengthOfStay = entry.get("length_of_stay").wholeNumber(1, limits.lengthOfStay);
  const perShift = (key: string, max: number): number[] =>
    entry.get(key).wholeNumbers(lengthOfStay * ward.shifts.names.length, max, `a ${lengthOfStay}-day stay`);
  return {
    id: idOf(entry),
    gender: ward.gender(entry.get("gender")),
    ageGroup: ward.ageGroups.find(entry.get("age_group")),
    lengthOfStay,
    workload: perShift("workload_produced", limits.workload),
    skillRequired: perShift("skill_level_required", ward.skillLevels - 1),
  };
}

function occupantFrom(entry: Field, ward: Ward): Occupant {
  return { ...personFrom(entry, ward), room: ward.rooms.find(entry.get("room_id")) };
}

function patientFrom(entry: Field, ward: Ward): Patient {
  const mandatory = entry.get("mandatory").boolean();
  const dueDay = entry.get("surgery_due_day");
  if (mandatory && dueDay.absent) dueDay.mustBe("a day, since the patient is mandatory");
  const incompatibleRooms = entry
    .get("incompatible_room_ids")
    .optionalItems()
    .map((room) => ward.rooms.find(room));
  return {
    ...personFrom(entry, ward),
    mandatory,
    releaseDay: entry.get("surgery_release_day").wholeNumber(0, limits.day),
    dueDay: mandatory ? Math.min(dueDay.wholeNumber(0, limits.day), ward.days - 1) : null,
    surgeryMinutes: entry.get("surgery_duration").wholeNumber(0, limits.surgeryMinutes),
    surgeon: ward.surgeons.find(entry.get("surgeon_id")),
    incompatibleRooms: [...new Set(incompatibleRooms)],
  };
}

function nurseFrom(entry: Field, ward: Ward): Nurse {
  const roster = new Map<number, RosterEntry>();
  for (const duty of entries(entry.get("working_shifts"), Number.POSITIVE_INFINITY)) {
    const day = duty.get("day").wholeNumber(0, limits.day);
    const shift = ward.shifts.find(duty.get("shift"));
    const maxLoad = duty.get("max_load").wholeNumber(0, limits.maxLoad);
    const slot = day * ward.shifts.names.length + shift;
    const earlier = roster.get(slot);
    if (day >= ward.days) duty.warn("late duty", `is on day ${day}, after the last day, and was ignored`);
    else if (!earlier) roster.set(slot, { day, shift, maxLoad });
    else if (earlier.maxLoad === maxLoad)
      duty.warn("repeated duty", "repeats an earlier shift", "it counts once");
    else
      duty.fail(
        `repeats day ${day}, ${ward.shifts.names[shift]}, with another max_load; list each shift once`,
      );
  }
  return {
    id: idOf(entry),
    skill: entry.get("skill_level").wholeNumber(0, ward.skillLevels - 1),
    roster: [...roster.values()],
  };
}
