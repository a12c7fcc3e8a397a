import type { RandomSource } from "@ihtc/basics";
import type { Occupant, Patient, Person, Room } from "../instance.ts";
import { instanceLimits as limits } from "../limits.ts";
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
  random: RandomSource,
): Occupant[] {
  const roomOfBed = rooms.flatMap(({ capacity }, room) => Array.from({ length: capacity }, () => room));
  const wanted =
    shape.occupants ?? Math.min(Math.round(roomOfBed.length * pressure.occupiedShare), limits.occupants);
  const beds = random.order(roomOfBed.length).slice(0, wanted);
  const genders = rooms.map(() => drawGender(random));
  return beds.map((bed, index) => ({
    ...drawPerson(numbered("a", index, beds.length), random.draw(OCCUPANT_STAY), shape, random),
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
  random: RandomSource,
): Patient {
  const incompatibleRooms = new Set<number>();
  const incompatible = Math.min(random.draw(INCOMPATIBLE_ROOMS), Math.floor(rooms / 2));
  while (incompatibleRooms.size < incompatible) incompatibleRooms.add(random.integer(0, rooms - 1));
  return {
    ...drawPerson(numbered("p", index, shape.patients), random.draw(PATIENT_STAY), shape, random),
    mandatory: false,
    releaseDay: Math.floor(random.fraction() * random.fraction() * shape.days),
    dueDay: null,
    surgeryMinutes: random.draw(SURGERY_MINUTES),
    surgeon: random.integer(0, surgeons - 1),
    incompatibleRooms: [...incompatibleRooms].sort((a, b) => a - b),
  };
}

function drawPerson(id: string, lengthOfStay: number, shape: Shape, random: RandomSource): Person {
  const nights = Array.from({ length: lengthOfStay * shape.shifts }, (_, at) =>
    isNight(at % shape.shifts, shape),
  );
  // Three in four are in the oldest group, and so on down.
  let ageGroup = shape.ageGroups - 1;
  while (ageGroup > 0 && random.chance(0.24)) ageGroup--;
  return {
    id,
    gender: drawGender(random),
    ageGroup,
    lengthOfStay,
    workload: nights.map((night) => random.draw(night ? NIGHT_WORKLOAD : DAY_WORKLOAD)),
    skillRequired: nights.map((night) =>
      Math.max(0, random.integer(0, shape.skillLevels - 1) - (night ? 1 : 0)),
    ),
  };
}

function drawGender(random: RandomSource): Person["gender"] {
  return random.chance(0.5) ? "A" : "B";
}
