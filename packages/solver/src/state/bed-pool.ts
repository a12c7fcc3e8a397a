import { deficit, isLess } from "./branchless.ts";
import type { Objective } from "./objective.ts";
import type { Stays } from "./stays.ts";

/** All the ward's beds as one pool, for the stages in which patients have no rooms yet. */
export function createBedPool(days: number, stays: Stays, objective: Objective) {
  const { price } = objective;
  const firstLimit = objective.first.poolDay;
  /** Per day; negative if overfull. It is set while the pool is empty. */
  const free = new Int32Array(days);

  /** Counts a stay in or out for the quotes alone, and returns what that adds. The opposite must follow. */
  function suppose(person: number, firstDay: number, sign: number): number {
    const lastDay = stays.end(person, firstDay);
    let added = 0;
    for (let day = firstDay; day < lastDay; day++) {
      const before = free[day];
      free[day] = before - sign;
      added += price[firstLimit + day] * (deficit(before - sign) - deficit(before));
    }
    return added;
  }

  return {
    free,
    suppose,
    /** Begins (`sign` 1) or ends (−1) a stay. */
    book(person: number, firstDay: number, sign: number): void {
      suppose(person, firstDay, sign);
      const lastDay = stays.end(person, firstDay);
      for (let day = firstDay; day < lastDay; day++)
        objective.setExcess(firstLimit + day, deficit(free[day]));
    },
    /** What ending this stay would save. */
    saving(person: number, firstDay: number): number {
      const lastDay = stays.end(person, firstDay);
      let saved = 0;
      for (let day = firstDay; day < lastDay; day++) saved += price[firstLimit + day] * isLess(free[day], 0);
      return saved;
    },
  };
}
