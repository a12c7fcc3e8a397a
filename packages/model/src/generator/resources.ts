import type { Frequencies, RandomSource } from "@ihtc/basics";
import type { Nurse, Room, RosterEntry, Surgeon, Theater } from "../instance.ts";
import { instanceLimits as limits } from "../limits.ts";
import {
  expectedValue,
  MAX_LOAD,
  NURSES_PER_ROOM,
  numbered,
  PATIENT_STAY,
  type Pressure,
  SHARE_OF_DAYS_ON_DUTY,
  SURGEON_MINUTES,
  SURGERY_MINUTES,
  THEATER_MINUTES,
} from "./profile.ts";
import { isNight, type Shape } from "./shape.ts";

const USUAL_BEDS = 3;

export function drawRooms(shape: Shape, pressure: Pressure, random: RandomSource): Room[] {
  const beds =
    (shape.patients * Math.min(expectedValue(PATIENT_STAY), shape.days)) / shape.days / pressure.beds;
  const count = shape.rooms ?? roundWithin(beds / (shape.bedsPerRoom ?? USUAL_BEDS), 2, limits.rooms);
  return Array.from({ length: count }, (_, room) => ({
    id: numbered("r", room, count),
    capacity: shape.bedsPerRoom ?? random.integer(USUAL_BEDS - 1, USUAL_BEDS + 1),
  }));
}

export function drawSurgeons(shape: Shape, pressure: Pressure, random: RandomSource): Surgeon[] {
  return calendars(shape, pressure.surgeons, SURGEON_MINUTES, random).map((maxMinutes, index, all) => ({
    id: numbered("s", index, all.length),
    maxMinutes,
  }));
}

export function drawTheaters(shape: Shape, pressure: Pressure, random: RandomSource): Theater[] {
  return calendars(shape, pressure.theaters, THEATER_MINUTES, random).map((availableMinutes, index, all) => ({
    id: numbered("t", index, all.length),
    availableMinutes,
  }));
}

/** Minutes per day for as many surgeons or theaters as the pressure allows. None is idle throughout. */
function calendars(
  shape: Shape,
  pressure: number,
  minutes: Frequencies<number>,
  random: RandomSource,
): number[][] {
  const wantedPerDay = (shape.patients * expectedValue(SURGERY_MINUTES)) / shape.days;
  const most = Math.min(limits.surgeons, limits.theaters);
  const count = roundWithin(wantedPerDay / pressure / expectedValue(minutes), 1, most);
  return Array.from({ length: count }, () => {
    for (;;) {
      const calendar = Array.from({ length: shape.days }, () => random.draw(minutes));
      if (calendar.some((day) => day > 0)) return calendar;
    }
  });
}

/** Every shift is staffed. A nurse works at most once a day, and moves on from early to late to night to a day off. */
export function drawNurses(shape: Shape, rooms: readonly Room[], random: RandomSource): Nurse[] {
  const usualRooms = rooms.reduce((beds, room) => beds + room.capacity, 0) / USUAL_BEDS;
  const onDuty = Array.from({ length: shape.shifts }, (_, shift) => {
    const perRoom = isNight(shift, shape) ? NURSES_PER_ROOM.night : NURSES_PER_ROOM.day;
    const most = Math.floor((limits.nurses * SHARE_OF_DAYS_ON_DUTY) / shape.shifts);
    return roundWithin(Math.min(usualRooms, rooms.length * 2) * perRoom + 0.3, 1, most);
  });
  const duties = onDuty.flatMap((nurses, shift) => Array.from({ length: nurses }, () => shift));
  const count = Math.min(Math.ceil(duties.length / SHARE_OF_DAYS_ON_DUTY), limits.nurses);
  const usualLoads = Array.from({ length: count }, () => random.draw(MAX_LOAD));
  const rosters = usualLoads.map((): RosterEntry[] => []);

  // Each nurse goes round a cycle at an uneven pace. A day's duties are assigned in the order of the cycle.
  let phases = usualLoads.map(() => random.fraction());
  for (let day = 0; day < shape.days; day++) {
    const inCycle = [...phases.keys()].sort((a, b) => phases[a] - phases[b]);
    for (const [place, shift] of duties.entries()) {
      const nurse = inCycle[place];
      const maxLoad = usualLoads[nurse] === 15 && random.chance(0.25) ? 5 : usualLoads[nurse];
      rosters[nurse].push({ day, shift, maxLoad });
    }
    phases = phases.map((phase) => (phase + random.between(0.02, 0.26)) % 1);
  }
  const skills = random.order(count);
  return rosters.map((roster, nurse) => ({
    id: numbered("n", nurse, count),
    skill: skills[nurse] % shape.skillLevels,
    roster,
  }));
}

function roundWithin(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, Math.round(value)));
}
