import type { Ward } from "@ihtc/ward";
import { createChanges } from "./changes.ts";
import { createGroups, join, leave } from "./groups.ts";
import type { Objective } from "./objective.ts";
import { createTheaters } from "./theaters.ts";

/**
 * What follows from the admission days alone: delay, patients left out, surgeons' time and theaters.
 * Every patient begins on the waiting list.
 */
export function createSurgeries(ward: Ward, objective: Objective) {
  const { days, out, minutes, surgeon, weights } = ward;
  const { surgeons, patients } = ward.instance;
  const { totals, first, price } = objective;
  const caseload = surgeons.map(() => 0);
  for (const patient of patients) caseload[patient.surgeon]++;
  /** Per `surgeon * (days + 1) + day`, the patients. The list of day `out` is the waiting list. */
  const lists = createGroups(caseload.flatMap((cases) => Array<number>(days + 1).fill(cases)));
  const theaters = createTheaters(ward, objective, lists);

  const changes = createChanges(ward);
  const isMandatory = Uint8Array.from(patients, (patient) => +patient.mandatory);
  /** Per admission. */
  const waitingCost = new Int32Array(patients.length * (days + 1));
  /**
   * Per list, the minutes over its limit, or under it if negative. The waiting list's limit is the other
   * way round: it must keep what cannot fit in all the surgeon's days together.
   */
  const over = new Int32Array(surgeons.length * (days + 1));
  const limitOf = new Int32Array(over.length);
  surgeons.forEach(({ maxMinutes }, index) => {
    for (let day = 0; day < days; day++) {
      over[index * (days + 1) + day] = -maxMinutes[day];
      over[index * (days + 1) + out] -= maxMinutes[day];
      limitOf[index * (days + 1) + day] = first.surgeonDay + index * days + day;
    }
    limitOf[index * (days + 1) + out] = first.surgeonTotal + index;
  });
  patients.forEach(({ mandatory, releaseDay }, patient) => {
    for (let day = 0; day <= out; day++) {
      const waiting =
        day < out ? weights.delay * Math.max(0, day - releaseDay) : +!mandatory * weights.unscheduled;
      waitingCost[patient * (days + 1) + day] = waiting + (changes?.ofDay(patient, day) ?? 0);
    }
    totals.cost += waitingCost[patient * (days + 1) + out];
    objective.setExcess(first.mandatory + patient, +mandatory);
    join(lists, surgeon[patient] * (days + 1) + out, patient);
  });
  /** Per admission. It is set while every patient waits. */
  const shadowCost = new Int32Array(waitingCost.length);
  const supposed = new Int32Array(days + 1);

  function addMinutes(patient: number, day: number, sign: number): number {
    const list = surgeon[patient] * (days + 1) + day;
    const before = over[list];
    const after = before + (day === out ? -sign : sign) * minutes[patient];
    over[list] = after;
    if (before <= 0 && after <= 0) return 0;
    return objective.overtimePenalty(limitOf[list], after) - objective.overtimePenalty(limitOf[list], before);
  }

  function book(patient: number, day: number, sign: number): void {
    const list = surgeon[patient] * (days + 1) + day;
    addMinutes(patient, day, sign);
    objective.setOvertime(limitOf[list], Math.max(0, over[list]) | 0);
    totals.cost += sign * waitingCost[patient * (days + 1) + day];
    totals.shadow += Math.imul(sign, shadowCost[patient * (days + 1) + day]);
    if (day !== out) theaters.book(patient, day, sign);
    else if (isMandatory[patient] === 1) objective.setExcess(first.mandatory + patient, +(sign > 0));
  }

  function retractDay(day: number): number {
    const added = supposed[day];
    supposed[day] = 0;
    return added === 0 || day === out ? 0 : theaters.quote(day, added);
  }

  return {
    lists,
    shadowCost,
    theaters,
    /** Moves a surgery. `theaters.review` must follow for both days. */
    move(patient: number, from: number, to: number): void {
      totals.waiting += +(to === out) - +(from === out);
      leave(lists, surgeon[patient] * (days + 1) + from, patient);
      book(patient, from, -1);
      join(lists, surgeon[patient] * (days + 1) + to, patient);
      book(patient, to, 1);
    },
    /** Counts a move in for the quotes alone, and returns what it adds for the patient and the surgeon. `retract` must follow. */
    suppose(patient: number, from: number, to: number): number {
      supposed[from] -= minutes[patient];
      supposed[to] += minutes[patient];
      const row = patient * (days + 1);
      const waiting = waitingCost[row + to] - waitingCost[row + from];
      const shadow = shadowCost[row + to] - shadowCost[row + from];
      const missed =
        isMandatory[patient] * (+(to === out) - +(from === out)) * price[first.mandatory + patient];
      return waiting + shadow + missed + addMinutes(patient, from, -1) + addMinutes(patient, to, 1);
    },
    /** Takes back a `suppose`. Returns the least that all of them add in the theaters on its two days. */
    retract(patient: number, from: number, to: number): number {
      const firstList = surgeon[patient] * (days + 1);
      over[firstList + from] += from === out ? -minutes[patient] : minutes[patient];
      over[firstList + to] -= to === out ? -minutes[patient] : minutes[patient];
      return retractDay(from) + retractDay(to);
    },
  };
}
