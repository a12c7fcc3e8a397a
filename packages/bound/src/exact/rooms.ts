import { distinct, groupBy } from "@ihtc/basics";
import type { Ward } from "@ihtc/ward";
import { each } from "../program/linear-model.ts";
import { type DayChoice, type Draft, daysOf } from "./days.ts";

/** The column that is 1 if a person is in a room on a day. */
export interface Presence extends DayChoice {
  readonly room: number;
}

/** Each stay has a room, which has a bed for it and one gender: H1, H2, H7 and S1. */
export function addRooms(draft: Draft, stays: readonly DayChoice[]): Presence[] {
  const { ward } = draft;
  const presences = [...groupBy(stays, ({ person }) => person).values()].flatMap((own) =>
    addPerson(draft, own),
  );
  for (const roommates of groupBy(presences, ({ room, day }) => room * ward.days + day).values()) {
    addBeds(draft, roommates);
    addAgeMix(draft, roommates);
  }
  return presences;
}

export function roomsFor({ instance, patients, rooms, isPossibleRoom }: Ward, person: number): number[] {
  if (person >= patients) return [instance.occupants[person - patients].room];
  return [...instance.rooms.keys()].filter((room) => isPossibleRoom[person * rooms + room]);
}

function addPerson({ ward, names, linear }: Draft, stays: readonly DayChoice[]): Presence[] {
  const [{ person }] = stays;
  const rooms = roomsFor(ward, person);
  const nights = stays.flatMap((stay) => {
    const options = rooms.map((room) => linear.binary(names.admit(person, stay.day, room)));
    linear.sumsTo(`OneRoom_${names.person[person]}_d${stay.day}`, options, stay.column);
    return daysOf(ward, stay).map((day) => ({ day, options }));
  });
  return [...groupBy(nights, ({ day }) => day)].flatMap(([day, covering]) =>
    rooms.map((room, at) => {
      const name = `${names.person[person]}_d${day}_${names.room[room]}`;
      const column = linear.nonNegative(`bed_${name}`);
      linear.sumsTo(
        `Bed_${name}`,
        covering.map(({ options }) => options[at]),
        column,
      );
      return { person, day, room, column };
    }),
  );
}

/** For those who may be in one room on one day. */
function addBeds({ ward, names, linear }: Draft, roommates: readonly Presence[]): void {
  const [{ room, day }] = roommates;
  const name = `${names.room[room]}_d${day}`;
  const beds = Math.min(ward.instance.rooms[room].capacity, roommates.length);
  const genders = [...groupBy(roommates, ({ person }) => "AB"[ward.gender[person]])].map(([gender, own]) => {
    const isFor = linear.binary(`gender_${name}_${gender}`);
    linear.atMost(
      `Capacity_${name}_${gender}`,
      [...each(own.map(({ column }) => column)), [isFor, -beds]],
      0,
    );
    // The capacity says as much, but these rows make the linear relaxation tighter.
    for (const { person, column } of own)
      linear.implies(`Gender_${name}_${names.person[person]}`, column, isFor);
    return isFor;
  });
  linear.atMost(`OneGender_${name}`, each(genders), 1);
}

/** Each gap between two age groups costs if there is somebody on either side of it. */
function addAgeMix({ ward, names, linear }: Draft, roommates: readonly Presence[]): void {
  const [{ room, day }] = roommates;
  const ages = distinct(roommates.map(({ person }) => ward.age[person])).sort((a, b) => a - b);
  for (let i = 1; i < ages.length; i++) {
    const name = `${names.room[room]}_d${day}_a${ages[i]}`;
    const [younger, older] = [linear.nonNegative(`younger_${name}`), linear.nonNegative(`older_${name}`)];
    const mixed = linear.nonNegative(`mixed_${name}`, ward.weights.ageMix * (ages[i] - ages[i - 1]));
    for (const { person, column } of roommates)
      linear.implies(
        `Age_${name}_${names.person[person]}`,
        column,
        ward.age[person] < ages[i] ? younger : older,
      );
    linear.bothImply(`Mixed_${name}`, younger, older, mixed);
  }
}
