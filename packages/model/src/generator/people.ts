import type { Occupant, Patient, Person, Room } from "../instance.ts";
import { instanceLimits as limits } from "../limits.ts";
import type { Dice } from "./dice.ts";
import {
  DAY_WORKLOAD,
  INCOMPATIBLE_ROOMS,
  NIGHT_WORKLOAD,
  numbered,
  OCCUPANT_STAY,
  PATIENT_STAY,
  type Pressure,
  SURGERY_MINUTES,
} from "./profile.ts";
import { isNight, type Shape } from "./shape.ts";

/** No room is overfull or mixed. */
export function drawOccupants(
  shape: Shape,
  rooms: readonly Room[],
  pressure: Pressure,
  dice: Dice,
): Occupant[] {
  const roomOfBed = rooms.flatMap(({ capacity }, room) => Array.from({ length: capacity }, () => room));
  const wanted =
    shape.occupants ?? Math.min(Math.round(roomOfBed.length * pressure.occupiedShare), limits.occupants);
  const beds = dice.order(roomOfBed.length).slice(0, wanted);
  const genders = rooms.map(() => drawGender(dice));
  return beds.map((bed, index) => ({
    ...drawPerson(numbered("a", index, beds.length), dice.draw(OCCUPANT_STAY), shape, dice),
    gender: genders[roomOfBed[bed]],
    room: roomOfBed[bed],
  }));
}

/** An optional patient, most likely released early. At least half of the rooms are compatible. */
export function drawPatient(
  index: number,
  shape: Shape,
  rooms: number,
  surgeons: number,
  dice: Dice,
): Patient {
  const incompatibleRooms = new Set<number>();
  const incompatible = Math.min(dice.draw(INCOMPATIBLE_ROOMS), Math.floor(rooms / 2));
  while (incompatibleRooms.size < incompatible) incompatibleRooms.add(dice.integer(0, rooms - 1));
  return {
    ...drawPerson(numbered("p", index, shape.patients), dice.draw(PATIENT_STAY), shape, dice),
    mandatory: false,
    releaseDay: Math.floor(dice.fraction() * dice.fraction() * shape.days),
    dueDay: null,
    surgeryMinutes: dice.draw(SURGERY_MINUTES),
    surgeon: dice.integer(0, surgeons - 1),
    incompatibleRooms: [...incompatibleRooms].sort((a, b) => a - b),
  };
}

function drawPerson(id: string, lengthOfStay: number, shape: Shape, dice: Dice): Person {
  const nights = Array.from({ length: lengthOfStay * shape.shifts }, (_, at) =>
    isNight(at % shape.shifts, shape),
  );
  // Three in four are in the oldest group, and so on down.
  let ageGroup = shape.ageGroups - 1;
  while (ageGroup > 0 && dice.chance(0.24)) ageGroup--;
  return {
    id,
    gender: drawGender(dice),
    ageGroup,
    lengthOfStay,
    workload: nights.map((night) => dice.draw(night ? NIGHT_WORKLOAD : DAY_WORKLOAD)),
    skillRequired: nights.map((night) =>
      Math.max(0, dice.integer(0, shape.skillLevels - 1) - (night ? 1 : 0)),
    ),
  };
}

function drawGender(dice: Dice): Person["gender"] {
  return dice.chance(0.5) ? "A" : "B";
}
