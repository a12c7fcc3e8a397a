import { OFF_DUTY, type Ward } from "@ihtc/ward";
import type { Beds } from "./beds.ts";
import { deficit } from "./branchless.ts";
import { createChanges } from "./changes.ts";
import { sizeOf } from "./groups.ts";
import type { Nursing } from "./nursing.ts";
import { TOO_EXPENSIVE } from "./objective.ts";
import type { Scoring } from "./scoring.ts";
import type { Stays } from "./stays.ts";

/**
 * Prices the nursing of a stay before it is made. On days with roommates the patient gets the room's
 * nurses. On days alone the room gets new nurses who suit the patient, such as those the patient has now.
 */
export function createCareFinder(
  ward: Ward,
  scoring: Scoring,
  stays: Stays,
  beds: Beds,
  nursing: Nursing,
  picksNurses: boolean,
) {
  const { days, shifts, shiftsPerDay, nurses, skill, careStart, workload, skillRequired } = ward;
  const { continuity: continuityWeight } = ward.weights;
  const { nurseOf, settledNurse, spare } = nursing;
  const { settledDay, settledRoom } = stays;
  const { start: firstOnDuty, items: onDuty } = ward.onDuty;
  const changes = createChanges(ward);
  /** Per shift. */
  const chosen = new Int32Array(shifts);
  const daysAlone = new Int32Array(days);
  /** Per room-day, the people whom `suppose` has counted out. */
  const leaving = new Int32Array(ward.rooms * days);
  /** Per nurse, the last tally in which the patient met that nurse. */
  const metIn = new Int32Array(nurses);
  const tally = { current: 0 };

  /** Per duty, how many shifts the nurse has worked before this one. */
  const workedBefore = new Int32Array((shifts + 1) * nurses);
  for (let duty = 0; duty < shifts * nurses; duty++) {
    workedBefore[duty + nurses] = workedBefore[duty] + +(ward.maxLoad[duty] !== OFF_DUTY);
  }
  /** A new nurse's cost, spread over this many of the nurse's shifts in the stay. */
  const costPerShift = Float64Array.from({ length: shifts + 3 }, (_, n) => continuityWeight / Math.max(1, n));

  function beginTally(): number {
    if (++tally.current === 2 ** 30) {
      metIn.fill(0);
      tally.current = 1;
    }
    return tally.current;
  }

  function meet(nurse: number, current: number): number {
    const isNew = +(metIn[nurse] !== current);
    metIn[nurse] = current;
    return continuityWeight * isNew;
  }

  function careCost(left: number, nurse: number, load: number, required: number): number {
    return (
      scoring.workloadWeight * (deficit(left - load) - deficit(left)) +
      scoring.skillWeight * deficit(skill[nurse] - required)
    );
  }

  function changeCost(room: number, shift: number, nurse: number): number {
    return changes === null ? 0 : changes.ofNurse(room * shifts + shift, nurse);
  }

  function pickNurse(
    room: number,
    shift: number,
    lastShift: number,
    load: number,
    required: number,
    former: number,
  ): number {
    const { current } = tally;
    let best = former;
    let bestScore = TOO_EXPENSIVE;
    for (let slot = firstOnDuty[shift]; slot < firstOnDuty[shift + 1]; slot++) {
      const nurse = onDuty[slot];
      const ahead = workedBefore[lastShift * nurses + nurse] - workedBefore[shift * nurses + nurse];
      const score =
        careCost(spare[shift * nurses + nurse], nurse, load, required) +
        changeCost(room, shift, nurse) +
        +(metIn[nurse] !== current) * costPerShift[ahead + 2 * +(nurse === former)];
      if (score < bestScore) {
        if (score === 0) return nurse;
        best = nurse;
        bestScore = score;
      }
    }
    return best;
  }

  function quoteAlone(person: number, firstDay: number, room: number, day: number): number {
    const toCare = careStart[person] - firstDay * shiftsPerDay;
    const wasIn = day >= settledDay[person] && day < stays.end(person, settledDay[person]);
    const { current } = tally;
    let cost = 0;
    for (let shift = day * shiftsPerDay; shift < (day + 1) * shiftsPerDay; shift++) {
      const load = workload[toCare + shift];
      const required = skillRequired[toCare + shift];
      let nurse = wasIn ? settledNurse[settledRoom[person] * shifts + shift] : -1;
      if (
        !wasIn ||
        metIn[nurse] !== current ||
        careCost(spare[shift * nurses + nurse], nurse, load, required) + changeCost(room, shift, nurse) > 0
      ) {
        nurse = pickNurse(room, shift, stays.end(person, firstDay) * shiftsPerDay, load, required, nurse);
      }
      cost += meet(nurse, current) + careCost(spare[shift * nurses + nurse], nurse, load, required);
      cost += changeCost(room, shift, nurse);
      chosen[shift] = nurse;
    }
    return cost;
  }

  return {
    /** It stops counting past `budget`. */
    quote(person: number, firstDay: number, room: number, budget: number): number {
      const toCare = careStart[person] - firstDay * shiftsPerDay;
      const lastDay = stays.end(person, firstDay);
      const current = beginTally();
      let cost = 0;
      let alone = 0;
      for (let day = firstDay; day < lastDay && cost <= budget; day++) {
        if (picksNurses && sizeOf(beds.roommates, room * days + day) === leaving[room * days + day]) {
          daysAlone[alone++] = day;
          continue;
        }
        for (let shift = day * shiftsPerDay; shift < (day + 1) * shiftsPerDay; shift++) {
          const nurse = nurseOf[room * shifts + shift];
          const left = spare[shift * nurses + nurse];
          cost +=
            meet(nurse, current) +
            careCost(left, nurse, workload[toCare + shift], skillRequired[toCare + shift]);
          chosen[shift] = nurse;
        }
      }
      for (let i = 0; i < alone && cost <= budget; i++)
        cost += quoteAlone(person, firstDay, room, daysAlone[i]);
      return cost;
    },
    /** Gives the room the nurses that the last `quote`, for this same stay, chose. */
    staff(person: number, day: number, room: number): void {
      const lastShift = stays.end(person, day) * shiftsPerDay;
      for (let shift = day * shiftsPerDay; shift < lastShift; shift++)
        nursing.assign(room, shift, chosen[shift]);
    },
    /** What ending a person's care would save. */
    saving(person: number): number {
      const day = stays.day[person];
      const row = stays.room[person] * shifts;
      const toCare = careStart[person] - day * shiftsPerDay;
      const lastShift = stays.end(person, day) * shiftsPerDay;
      const current = beginTally();
      let cost = 0;
      for (let shift = day * shiftsPerDay; shift < lastShift; shift++) {
        const nurse = nurseOf[row + shift];
        const load = workload[toCare + shift];
        const left = spare[shift * nurses + nurse] + load;
        cost += meet(nurse, current) + careCost(left, nurse, load, skillRequired[toCare + shift]);
      }
      return cost + nursing.changesWhileAlone(person, day, stays.room[person], 1);
    },
    /** Counts a person's present stay out (`sign` −1) for the quotes alone, or back in (1). */
    suppose(person: number, sign: number): void {
      const firstDay = stays.day[person];
      const lastDay = stays.end(person, firstDay);
      const room = stays.room[person];
      const toCare = careStart[person] - firstDay * shiftsPerDay;
      for (let day = firstDay; day < lastDay; day++) {
        leaving[room * days + day] -= sign;
        for (let shift = day * shiftsPerDay; shift < (day + 1) * shiftsPerDay; shift++) {
          spare[shift * nurses + nurseOf[room * shifts + shift]] -= Math.imul(sign, workload[toCare + shift]);
        }
      }
    },
  };
}
