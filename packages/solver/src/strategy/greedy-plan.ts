import { listAt, type Ward } from "@ihtc/ward";
import { ANY_ROOM, emptyPlan, type Plan } from "../state/plan.ts";

/** Theaters cannot be packed to the last minute. */
const USABLE_THEATER_TIME = 0.95;
/** A day in an empty room counts like one with a roommate this many age groups away. */
const EMPTY_ROOM = 4;
/** In the queue, a release so many days later counts like a surgery that is longer by the mean. */
const DAYS_PER_SURGERY = 8;

/**
 * Admits one patient after another, each on the first day with a surgeon, a theater and a bed. It takes
 * little code, so it is done before the threads have started. It may leave a mandatory patient out.
 */
export function greedyPlan(ward: Ward): Plan {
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
    for (const day of listAt(ward.dayChoices, patient)) {
      if (Math.min(ownTime[day], theaterTime[day]) < minutes[patient]) continue;
      if (!mandatory && weights.delay * (day - releaseDay) > weights.unscheduled) return;
      const room = bestRoom(patient, day);
      if (room === ANY_ROOM) continue;
      ownTime[day] -= minutes[patient];
      theaterTime[day] -= minutes[patient];
      enter(patient, day, room);
      return;
    }
  }

  for (let person = ward.patients; person < ward.persons; person++) enter(person, 0, plan.room[person]);
  for (const patient of inOrderOfAdmission(ward)) admit(patient);
  return plan;
}

/** The mandatory by due day, then the others: short surgeries first, and early releases. */
function inOrderOfAdmission({ instance: { patients }, days, minutes }: Ward): number[] {
  const meanMinutes = minutes.reduce((sum, each) => sum + each, 1) / patients.length;
  const deadline = patients.map(({ mandatory, dueDay }) => (mandatory ? (dueDay ?? days) : days + 1));
  const turn = patients.map(({ mandatory, releaseDay }, patient) =>
    mandatory ? -minutes[patient] : minutes[patient] / meanMinutes + releaseDay / DAYS_PER_SURGERY,
  );
  return [...patients.keys()].sort((a, b) => deadline[a] - deadline[b] || turn[a] - turn[b]);
}
