import type { Ward } from "@ihtc/ward";

/** Shares one day's surgeries among the theaters, with few theaters open and few surgeons moving. */
export interface TheaterPacker {
  /** The day's patients, grouped by surgeon. Fill this, then call `pack`. */
  readonly patients: Int32Array;
  /** Per patient, as of the last `pack` that included them. */
  readonly theaterOf: Int32Array;
  /** The cost of the last packing and its minutes of overtime. */
  readonly result: { cost: number; overtime: number };
  /** The result does not depend on the order of the patients. */
  pack(day: number, count: number, steps: number): void;
}

/**
 * A branch and bound that gives up after `steps`. Each surgeon's list is first placed whole, longest
 * first, or set aside at the price of a transfer. Those set aside then fill the gaps, surgery by surgery.
 * Its cost depends on the surgeons and durations alone, not on who the patients are.
 */
export function createTheaterPacker(ward: Ward): TheaterPacker {
  const { minutes, surgeon, weights } = ward;
  const { theaters, surgeons } = ward.instance;
  const bySize = Array.from({ length: ward.days }, (_, day) =>
    Int32Array.from(theaters.keys()).sort(
      (a, b) => theaters[b].availableMinutes[day] - theaters[a].availableMinutes[day] || a - b,
    ),
  );
  const available = bySize.map((order, day) =>
    order.map((theater) => theaters[theater].availableMinutes[day]),
  );
  const patients = new Int32Array(ward.patients);
  const theaterOf = new Int32Array(ward.patients);
  const result = { cost: 0, overtime: 0 };

  const listMinutes = new Int32Array(surgeons.length);
  /** Where the lists begin in `patients`, once that is sorted. */
  const listStart = new Int32Array(surgeons.length + 1);
  const setAside = new Int32Array(surgeons.length);
  /** Per theater by size, the minutes left. */
  const free = new Int32Array(theaters.length);
  /** Per position in `patients`, the theater by size: on trial, and in the best packing. */
  const trial = new Int32Array(ward.patients);
  const best = new Int32Array(ward.patients);
  let count = 0;
  let lists = 0;
  let open = 0;
  let stepsLeft = 0;
  /** A packing must have fewer transfers than this to be of use. */
  let transferLimit = 0;
  let found = false;

  function comesBefore(a: number, b: number): boolean {
    if (surgeon[a] === surgeon[b]) return minutes[a] > minutes[b];
    return (listMinutes[surgeon[a]] - listMinutes[surgeon[b]] || surgeon[b] - surgeon[a]) > 0;
  }

  function sortIntoLists(): void {
    for (let i = 0; i < count; i++) listMinutes[surgeon[patients[i]]] = 0;
    for (let i = 0; i < count; i++) listMinutes[surgeon[patients[i]]] += minutes[patients[i]];
    for (let i = 1; i < count; i++) {
      const patient = patients[i];
      let slot = i;
      for (; slot > 0 && comesBefore(patient, patients[slot - 1]); slot--)
        patients[slot] = patients[slot - 1];
      patients[slot] = patient;
    }
    lists = 0;
    for (let i = 0; i < count; i++) {
      if (i === 0 || surgeon[patients[i]] !== surgeon[patients[i - 1]]) listStart[lists++] = i;
    }
    listStart[lists] = count;
  }

  /** The theater with the least time left above `minutesLeft`. Walking up this way skips theaters with equal time. */
  function nextTightest(minutesLeft: number): number {
    let tightest = -1;
    for (let theater = 0; theater < open; theater++) {
      if (free[theater] > minutesLeft && (tightest < 0 || free[theater] < free[tightest])) tightest = theater;
    }
    return tightest;
  }

  function placeWhole(list: number, aside: number): void {
    if (aside >= transferLimit || stepsLeft-- <= 0) return;
    if (list === lists) {
      placeSplit(0, aside, aside > 0 ? listStart[setAside[0]] : 0, aside);
      return;
    }
    const needed = listMinutes[surgeon[patients[listStart[list]]]];
    for (let theater = nextTightest(needed - 1); theater >= 0; theater = nextTightest(free[theater])) {
      for (let i = listStart[list]; i < listStart[list + 1]; i++) trial[i] = theater;
      free[theater] -= needed;
      placeWhole(list + 1, aside);
      free[theater] += needed;
    }
    if (listStart[list + 1] - listStart[list] === 1) return;
    setAside[aside] = list;
    placeWhole(list + 1, aside + 1);
  }

  /** Places the surgery at `position` of the `nth` list set aside. A list's first transfer is paid for. */
  function placeSplit(nth: number, aside: number, position: number, transfers: number): void {
    if (transfers >= transferLimit || stepsLeft-- <= 0) return;
    if (nth === aside) {
      for (let i = 0; i < count; i++) best[i] = trial[i];
      transferLimit = transfers;
      found = true;
      return;
    }
    const first = listStart[setAside[nth]];
    if (position === listStart[setAside[nth] + 1]) {
      placeSplit(nth + 1, aside, nth + 1 < aside ? listStart[setAside[nth + 1]] : 0, transfers);
      return;
    }
    const needed = minutes[patients[position]];
    let used = 0;
    for (let i = first; i < position; i++) {
      if (isUsed(trial[i], first, i)) continue;
      used++;
      if (free[trial[i]] >= needed) tryTheater(trial[i], nth, aside, position, transfers);
    }
    for (let theater = nextTightest(needed - 1); theater >= 0; theater = nextTightest(free[theater])) {
      if (!isUsed(theater, first, position))
        tryTheater(theater, nth, aside, position, transfers + +(used > 1));
    }
  }

  function tryTheater(
    theater: number,
    nth: number,
    aside: number,
    position: number,
    transfers: number,
  ): void {
    trial[position] = theater;
    free[theater] -= minutes[patients[position]];
    placeSplit(nth, aside, position + 1, transfers);
    free[theater] += minutes[patients[position]];
  }

  function isUsed(theater: number, from: number, to: number): boolean {
    for (let i = from; i < to; i++) if (trial[i] === theater) return true;
    return false;
  }

  /** The last resort: longest surgery first, each where it fits best, or else overruns least. */
  function packByFit(day: number): void {
    free.set(available[day]);
    open = free.length;
    best.fill(-1, 0, count);
    for (let placed = 0; placed < count; placed++) {
      let longest = -1;
      for (let i = 0; i < count; i++) {
        if (best[i] < 0 && (longest < 0 || minutes[patients[i]] > minutes[patients[longest]])) longest = i;
      }
      const needed = minutes[patients[longest]];
      let theater = nextTightest(needed - 1);
      if (theater < 0) {
        theater = 0;
        for (let other = 1; other < open; other++) if (free[other] > free[theater]) theater = other;
      }
      best[longest] = theater;
      free[theater] -= needed;
    }
  }

  function scoreBest(day: number): void {
    free.set(available[day]);
    let opened = 0;
    let transfers = -lists;
    for (let list = 0; list < lists; list++) {
      for (let i = listStart[list]; i < listStart[list + 1]; i++) {
        trial[i] = best[i];
        free[best[i]] -= minutes[patients[i]];
        theaterOf[patients[i]] = bySize[day][best[i]];
        opened += +!isUsed(best[i], 0, i);
        transfers += +!isUsed(best[i], listStart[list], i);
      }
    }
    result.cost = weights.openTheater * opened + weights.surgeonTransfer * transfers;
    result.overtime = 0;
    for (let theater = 0; theater < free.length; theater++) result.overtime += Math.max(0, -free[theater]);
  }

  function pack(day: number, surgeries: number, steps: number): void {
    count = surgeries;
    sortIntoLists();
    let missing = 0;
    for (let i = 0; i < count; i++) missing += minutes[patients[i]];
    let packed = false;
    for (open = 1; open <= free.length; open++) {
      missing -= available[day][open - 1];
      if (missing > 0) continue;
      const saving = result.cost - weights.openTheater * open;
      if (packed && saving <= 0) break;
      transferLimit = packed ? Math.ceil(saving / Math.max(1, weights.surgeonTransfer)) : count + 1;
      stepsLeft = steps + 3 * count;
      found = false;
      free.set(available[day]);
      placeWhole(0, 0);
      if (!found) continue;
      packed = true;
      scoreBest(day);
    }
    if (packed) return;
    packByFit(day);
    scoreBest(day);
  }

  return { patients, theaterOf, result, pack };
}
