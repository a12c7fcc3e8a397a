import type { Ward } from "@ihtc/ward";
import { ANY_ROOM, emptyPlan, type Plan } from "../state/plan.ts";
import type { Guidance } from "../state/scoring.ts";
import { guidedQueue, plainQueue, type Queue } from "./queues.ts";

/** Theaters cannot be packed to the last minute. */
const USABLE_THEATER_TIME = 0.95;
/** A day in an empty room counts like one with a roommate this many age groups away. */
const EMPTY_ROOM = 4;

/**
 * A quick plan with rooms. It takes little code, so it is done before the threads have started. It may leave a
 * mandatory patient out, and follows the guidance only if that leaves out no more of them.
 */
export function greedyPlan(ward: Ward, guidance?: Guidance): Plan {
  const guided = guidance && admitInTurn(ward, guidedQueue(ward, guidance));
  if (guided && mandatoryLeftOut(ward, guided) === 0) return guided;
  const plain = admitInTurn(ward, plainQueue(ward));
  return guided && mandatoryLeftOut(ward, guided) <= mandatoryLeftOut(ward, plain) ? guided : plain;
}

function mandatoryLeftOut({ instance, out }: Ward, { day }: Plan): number {
  return instance.patients.filter(({ mandatory }, patient) => mandatory && day[patient] === out).length;
}

/** Admits one patient after another, each on the first day in the queue that has a surgeon, a theater and a bed. */
function admitInTurn(ward: Ward, queue: Queue): Plan {
  const { days, rooms, minutes, surgeon, gender, age, weights, instance } = ward;
  const plan = emptyPlan(ward);
  const surgeonTime = instance.surgeons.map(({ maxMinutes }) => [...maxMinutes]);
  const theaterTime = Array.from({ length: days }, (_, day) =>
    instance.theaters.reduce((sum, theater) => sum + USABLE_THEATER_TIME * theater.availableMinutes[day], 0),
  );
  /** Per room-day: the people in it, and one of them. */
  const heads = new Int32Array(rooms * days);
  const resident = new Int32Array(rooms * days);

  function enter(person: number, day: number, room: number): void {
    plan.day[person] = day;
    plan.room[person] = room;
    const last = room * days + Math.min(days, day + ward.stay[person]);
    for (let roomDay = room * days + day; roomDay < last; roomDay++) {
      heads[roomDay]++;
      resident[roomDay] = person;
    }
  }

  /** Low for roommates of a like age, since an empty room can still take either gender. */
  function misfit(patient: number, day: number, room: number): number {
    const { capacity } = instance.rooms[room];
    const last = room * days + Math.min(days, day + ward.stay[patient]);
    let sum = 0;
    for (let roomDay = room * days + day; roomDay < last; roomDay++) {
      if (heads[roomDay] === 0) sum += EMPTY_ROOM;
      else if (heads[roomDay] >= capacity || gender[resident[roomDay]] !== gender[patient]) return Infinity;
      else sum += Math.abs(age[resident[roomDay]] - age[patient]);
    }
    return sum;
  }

  function bestRoom(patient: number, day: number): number {
    let best = ANY_ROOM;
    let least = Infinity;
    for (let room = 0; room < rooms; room++) {
      const own = ward.isPossibleRoom[patient * rooms + room] ? misfit(patient, day, room) : Infinity;
      if (own >= least) continue;
      best = room;
      least = own;
    }
    return best;
  }

  function admit(patient: number): void {
    const { mandatory, releaseDay } = instance.patients[patient];
    const ownTime = surgeonTime[surgeon[patient]];
    for (const day of queue.daysOf(patient)) {
      if (Math.min(ownTime[day], theaterTime[day]) < minutes[patient]) continue;
      if (!mandatory && weights.delay * (day - releaseDay) > weights.unscheduled) continue;
      const room = bestRoom(patient, day);
      if (room === ANY_ROOM) continue;
      ownTime[day] -= minutes[patient];
      theaterTime[day] -= minutes[patient];
      enter(patient, day, room);
      return;
    }
  }

  for (let person = ward.patients; person < ward.persons; person++) enter(person, 0, plan.room[person]);
  for (const patient of queue.patients) admit(patient);
  return plan;
}
