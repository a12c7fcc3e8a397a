import type { Instance } from "@ihtc/model";
import type { Breach } from "../finding.ts";
import { type Schedule, shiftOfStay } from "../schedule.ts";

/** A room's nurse is on the roster for that shift. This holds for empty rooms too. */
export function* nursePresence({ instance, roomDays }: Schedule): Iterable<Breach> {
  const rostered = new Set(
    instance.nurses.flatMap(({ roster }, nurse) =>
      roster.map(({ day, shift }) => dutyKey(instance, nurse, day, shift)),
    ),
  );
  for (const { room, day, shifts } of roomDays.flat()) {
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
export function* uncoveredRoom({ instance, roomDays }: Schedule): Iterable<Breach> {
  for (const { room, day, stays, shifts } of roomDays.flat()) {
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
export function* roomSkillLevel({ instance, roomDays }: Schedule): Iterable<Breach> {
  for (const { room, day, stays, shifts } of roomDays.flat()) {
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
export function* continuityOfCare({ instance, stays, roomDays }: Schedule): Iterable<Breach> {
  for (const { person, role, room, firstDay, endDay } of stays) {
    const shifts = roomDays[room].slice(firstDay, endDay).flatMap((roomDay) => roomDay.shifts);
    const nurses = [...new Set(shifts.flatMap(({ listings }) => listings.slice(-1)))];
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
export function* excessiveNurseWorkload(schedule: Schedule): Iterable<Breach> {
  const { instance } = schedule;
  const loadOf = workloads(schedule);
  for (const [nurse, { id, roster }] of instance.nurses.entries()) {
    for (const { day, shift, maxLoad } of roster) {
      const load = loadOf(nurse, day, shift);
      if (load <= maxLoad) continue;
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
}

/** The workload of a nurse's rooms in a shift. */
export function workloads({
  instance,
  roomDays,
}: Schedule): (nurse: number, day: number, shift: number) => number {
  const loads = new Map<number, number>();
  for (const { day, stays, shifts } of roomDays.flat()) {
    for (const { shift, listings } of shifts) {
      const load = stays.reduce(
        (sum, stay) => sum + stay.person.workload[shiftOfStay(instance, stay, day, shift)],
        0,
      );
      for (const nurse of listings) {
        const key = dutyKey(instance, nurse, day, shift);
        loads.set(key, (loads.get(key) ?? 0) + load);
      }
    }
  }
  return (nurse, day, shift) => loads.get(dutyKey(instance, nurse, day, shift)) ?? 0;
}

function dutyKey({ days, shiftTypes }: Instance, nurse: number, day: number, shift: number): number {
  return (nurse * days + day) * shiftTypes.length + shift;
}
