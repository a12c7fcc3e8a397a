import { dutyKey, type SchedulePart, shiftOfStay } from "../schedule.ts";
import type { Breach } from "./breach.ts";

/** A room's nurse is on the roster for that shift. This holds for empty rooms too. */
export function* nursePresence({ instance, roomDayList, duties }: SchedulePart): Iterable<Breach> {
  const rostered = new Set(duties.map(({ nurse, day, shift }) => dutyKey(instance, nurse, day, shift)));
  for (const { room, day, shifts } of roomDayList) {
    for (const { shift, listings } of shifts) {
      const nurse = listings.at(-1);
      if (nurse === undefined || rostered.has(dutyKey(instance, nurse, day, shift))) continue;
      const { id } = instance.nurses[nurse];
      const name = instance.shiftTypes[shift];
      yield {
        nurse: id,
        room,
        day,
        shift: name,
        amount: 1,
        message: `nurse ${id} has room ${room} on day ${day} (${name}), but is not on the roster`,
      };
    }
  }
}

/** An occupied room has a nurse in every shift. */
export function* uncoveredRoom({ instance, roomDayList }: SchedulePart): Iterable<Breach> {
  for (const { room, day, stays, shifts } of roomDayList) {
    for (const { shift, listings } of shifts) {
      if (stays.length === 0 || listings.length > 0) continue;
      const name = instance.shiftTypes[shift];
      yield {
        room,
        day,
        shift: name,
        amount: 1,
        message: `room ${room} is occupied, but has no nurse on day ${day} (${name})`,
      };
    }
  }
}

/** S2: a nurse has the skill that each person in the room needs. Counts the levels short. */
export function* roomSkillLevel({ instance, roomDayList }: SchedulePart): Iterable<Breach> {
  for (const { room, day, stays, shifts } of roomDayList) {
    for (const { shift, listings } of shifts) {
      const nurse = listings.at(-1);
      if (nurse === undefined) continue;
      const { id, skill } = instance.nurses[nurse];
      const name = instance.shiftTypes[shift];
      for (const stay of stays) {
        const needed = stay.person.skillRequired[shiftOfStay(instance, stay, day, shift)];
        if (needed <= skill) continue;
        const need = `${stay.role} ${stay.person.id} in room ${room} needs skill ${needed} on day ${day} (${name})`;
        yield {
          [stay.role]: stay.person.id,
          nurse: id,
          room,
          day,
          shift: name,
          amount: needed - skill,
          message: `${need}, and nurse ${id} has ${skill}`,
        };
      }
    }
  }
}

/** S3: each person meets few nurses. Counts all the different ones. */
export function* continuityOfCare({ instance, stays }: SchedulePart): Iterable<Breach> {
  for (const { person, role, room, nurses } of stays) {
    if (nurses.length === 0) continue;
    const names = nurses.map((nurse) => instance.nurses[nurse].id).join(", ");
    yield {
      [role]: person.id,
      room: instance.rooms[room].id,
      amount: nurses.length,
      message: `${role} ${person.id} is cared for by ${names}`,
    };
  }
}

/** S4: a nurse's rooms stay within the shift's limit. Counts the workload over; every listing of a room carries it. */
export function* excessiveNurseWorkload({ instance, duties }: SchedulePart): Iterable<Breach> {
  for (const { nurse, day, shift, load, maxLoad } of duties) {
    if (load <= maxLoad) continue;
    const { id } = instance.nurses[nurse];
    const name = instance.shiftTypes[shift];
    yield {
      nurse: id,
      day,
      shift: name,
      amount: load - maxLoad,
      message: `nurse ${id} has a workload of ${load} on day ${day} (${name}), with a limit of ${maxLoad}`,
    };
  }
}
