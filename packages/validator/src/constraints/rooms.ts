import type { SchedulePart } from "../schedule.ts";
import type { Breach } from "./breach.ts";

/** H1: a room holds one gender on any day. Counts the smaller group. */
export function* roomGenderMix({ roomDayList }: SchedulePart): Iterable<Breach> {
  for (const { room, day, stays } of roomDayList) {
    const a = stays.filter(({ person }) => person.gender === "A").length;
    const b = stays.length - a;
    if (a === 0 || b === 0) continue;
    yield {
      room,
      day,
      amount: Math.min(a, b),
      message: `room ${room} holds ${a} of gender A and ${b} of gender B on day ${day}`,
    };
  }
}

/** H2: nobody is put in one of their incompatible rooms. */
export function* patientRoomCompatibility({ instance, surgeries }: SchedulePart): Iterable<Breach> {
  for (const surgery of surgeries) {
    if (!surgery.patient.incompatibleRooms.includes(surgery.room)) continue;
    const patient = surgery.patient.id;
    const room = instance.rooms[surgery.room].id;
    yield {
      patient,
      room,
      day: surgery.day,
      amount: 1,
      message: `patient ${patient} is in room ${room}, which is incompatible`,
    };
  }
}

/** H7: everyone in a room has a bed. Counts those who have none. */
export function* roomCapacity({ roomDayList }: SchedulePart): Iterable<Breach> {
  for (const { room, capacity, day, stays } of roomDayList) {
    const amount = stays.length - capacity;
    if (amount <= 0) continue;
    yield {
      room,
      day,
      amount,
      message: `room ${room} holds ${stays.length} on day ${day}, with a capacity of ${capacity}`,
    };
  }
}

/** S1: room-mates are of like age. Counts the steps from the youngest group to the oldest. */
export function* roomAgeMix({ instance, roomDayList }: SchedulePart): Iterable<Breach> {
  for (const { room, day, stays } of roomDayList) {
    const ages = stays.map(({ person }) => person.ageGroup);
    const youngest = Math.min(...ages);
    const oldest = Math.max(...ages);
    if (oldest <= youngest) continue;
    const range = `${instance.ageGroups[youngest]} to ${instance.ageGroups[oldest]}`;
    yield {
      room,
      day,
      amount: oldest - youngest,
      message: `ages in room ${room} run from ${range} on day ${day}`,
    };
  }
}
