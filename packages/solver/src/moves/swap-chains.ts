import { bedsPerRoom } from "@ihtc/ward";
import type { MoveContext } from "../move-context/move-context.ts";
import { NONE } from "../move-context/picker.ts";
import type { Move } from "./move.ts";

const LONGEST_CHAIN = 8;

/** A patient moves to another room. Whoever is in the way there moves to the first room, and so on until all fit. */
export function swapChains({ ward, stays, beds, random, pick, relocation, canUse }: MoveContext): Move {
  const { days, patients, gender } = ward;
  const { start, end, members } = beds.roommates;
  const capacity = bedsPerRoom(ward);
  const chain = new Int32Array(LONGEST_CHAIN);
  const isInChain = new Uint8Array(ward.persons);
  /** Per room-day, how many of the chain arrive. */
  const arriving = new Int32Array(ward.rooms * days);
  let size = 0;
  /** The sum of the two rooms' numbers, so that either gives the other. */
  let pair = 0;

  const otherRoom = (person: number): number => pair - stays.room[person];

  function link(person: number): boolean {
    if (person >= patients || size === LONGEST_CHAIN || !canUse(person, otherRoom(person))) return false;
    chain[size++] = person;
    isInChain[person] = 1;
    return true;
  }

  /** Links those of the other gender, and one more wherever the beds are too few. */
  function makeRoom(patient: number): boolean {
    const room = otherRoom(patient);
    const last = room * days + stays.end(patient, stays.day[patient]);
    for (let roomDay = room * days + stays.day[patient]; roomDay < last; roomDay++) {
      let staying = 0;
      for (let slot = start[roomDay]; slot < end[roomDay]; slot++) {
        const person = members[slot];
        if (isInChain[person] === 1) continue;
        if (gender[person] === gender[patient]) staying++;
        else if (!link(person)) return false;
      }
      if (++arriving[roomDay] + staying <= capacity[room]) continue;
      if (staying === 0) return false;
      let skip = random.below(staying);
      let slot = start[roomDay];
      while (isInChain[members[slot]] === 1 || skip-- > 0) slot++;
      if (!link(members[slot])) return false;
    }
    return true;
  }

  function unlink(patient: number): void {
    const row = otherRoom(patient) * days;
    const lastDay = stays.end(patient, stays.day[patient]);
    for (let day = stays.day[patient]; day < lastDay; day++) arriving[row + day] = 0;
    isInChain[patient] = 0;
  }

  return (allowance) => {
    const patient = pick.admitted();
    if (patient === NONE) return false;
    const room = random.below(ward.rooms);
    if (room === stays.room[patient]) return false;
    // Such chains grow long, and are seldom worth their time.
    const host = pick.roommate(room, stays.day[patient]);
    if (host !== NONE && gender[host] !== gender[patient] && random.below(8) > 0) return false;
    pair = room + stays.room[patient];
    size = 0;
    let fits = link(patient);
    for (let i = 0; fits && i < size; i++) fits = makeRoom(chain[i]);
    for (let i = 0; i < size; i++) {
      unlink(chain[i]);
      if (fits) relocation.add(chain[i], stays.day[chain[i]], otherRoom(chain[i]));
    }
    return fits && relocation.attempt(allowance);
  };
}
