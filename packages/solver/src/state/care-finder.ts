import type { Beds } from "./beds.ts";
import { TOO_DEAR } from "./ledger.ts";
import { type Nursing, overload } from "./nursing.ts";
import type { Stays } from "./stays.ts";
import { OFF_DUTY, type Ward } from "./ward.ts";

/**
 * Prices the nursing of a stay before it is made. On days with roommates the patient gets the room's
 * nurses. On days alone the room gets new nurses who suit the patient, such as those the patient has now.
 */
export interface CareFinder {
  /** It stops counting past `budget`. Workload is exact only once the moving patients have been lifted. */
  quote(person: number, day: number, room: number, budget: number): number;
  /** Gives the room the nurses that the last `quote`, for this same stay, chose. */
  staff(person: number, day: number, room: number): void;
  /** What a person's care costs now, and ending it would save. */
  costOf(person: number): number;
  /** Notes the stay that a moving patient gives up, whose nurses are the first to be asked. */
  readonly formerDay: Int32Array;
  readonly formerRoom: Int32Array;
}

export function createCareFinder(
  ward: Ward,
  stays: Stays,
  beds: Beds,
  nursing: Nursing,
  picksNurses: boolean,
): CareFinder {
  const { days, shifts, shiftsPerDay, nurses, skill, careStart, workload, skillRequired } = ward;
  const { skill: skillWeight, continuity: continuityWeight, workload: workloadWeight } = ward.weights;
  const { start, end, members } = beds.roommates;
  const { nurseOf, settledNurse, spare } = nursing;
  const { isMoving } = stays;
  const { start: teamStart, items: teams } = ward.onDuty;
  const formerDay = new Int32Array(ward.persons).fill(ward.out);
  const formerRoom = new Int32Array(ward.persons);
  /** Per shift. */
  const chosen = new Int32Array(shifts);
  const daysAlone = new Int32Array(days);
  /** Per nurse, the last quote in which she was met. */
  const metIn = new Int32Array(nurses);
  let thisQuote = 0;

  /** Per `shift * nurses + nurse`, how many shifts the nurse has worked before this one. */
  const workedBefore = new Int32Array((shifts + 1) * nurses);
  for (let duty = 0; duty < shifts * nurses; duty++) {
    workedBefore[duty + nurses] = workedBefore[duty] + +(ward.maxLoad[duty] !== OFF_DUTY);
  }

  function strain(shift: number, nurse: number, load: number, required: number): number {
    const left = spare[shift * nurses + nurse];
    return (
      workloadWeight * (overload(left - load) - overload(left)) +
      skillWeight * overload(skill[nurse] - required)
    );
  }

  function meet(nurse: number): number {
    const isStranger = +(metIn[nurse] !== thisQuote);
    metIn[nurse] = thisQuote;
    return continuityWeight * isStranger;
  }

  /** A stranger's price is spread over the shifts of the stay that she could take. */
  function pickNurse(
    shift: number,
    lastShift: number,
    load: number,
    required: number,
    former: number,
  ): number {
    let best = former;
    let bestScore = TOO_DEAR;
    for (let slot = teamStart[shift]; slot < teamStart[shift + 1]; slot++) {
      const nurse = teams[slot];
      let score = strain(shift, nurse, nurse === former ? 0 : load, required);
      if (metIn[nurse] !== thisQuote) {
        const shiftsAhead = workedBefore[lastShift * nurses + nurse] - workedBefore[shift * nurses + nurse];
        score += continuityWeight / (nurse === former ? shiftsAhead + 2 : shiftsAhead);
      }
      if (score < bestScore) {
        best = nurse;
        bestScore = score;
      }
    }
    return best;
  }

  function quote(person: number, firstDay: number, room: number, budget: number): number {
    const toCare = careStart[person] - firstDay * shiftsPerDay;
    const lastDay = stays.end(person, firstDay);
    const formerFirst = formerDay[person];
    const formerLast = stays.end(person, formerFirst);
    const formerRow = formerRoom[person] * shifts;
    if (++thisQuote === 2 ** 30) {
      metIn.fill(0);
      thisQuote = 1;
    }
    let cost = 0;
    let alone = 0;
    for (let day = firstDay; day < lastDay; day++) {
      const roomDay = room * days + day;
      let leaving = 0;
      for (let slot = start[roomDay]; slot < end[roomDay]; slot++) leaving += isMoving[members[slot]];
      if (picksNurses && leaving === end[roomDay] - start[roomDay]) {
        daysAlone[alone++] = day;
        continue;
      }
      const overlaps = day >= formerFirst && day < formerLast;
      for (let shift = day * shiftsPerDay; shift < (day + 1) * shiftsPerDay; shift++) {
        const nurse = nurseOf[room * shifts + shift];
        const isRelieved = leaving > 0 || (overlaps && settledNurse[formerRow + shift] === nurse);
        const load = isRelieved ? 0 : workload[toCare + shift];
        cost += meet(nurse) + strain(shift, nurse, load, skillRequired[toCare + shift]);
        chosen[shift] = nurse;
      }
      if (cost > budget) return cost;
    }
    for (let i = 0; i < alone && cost <= budget; i++) {
      const day = daysAlone[i];
      const overlaps = day >= formerFirst && day < formerLast;
      for (let shift = day * shiftsPerDay; shift < (day + 1) * shiftsPerDay; shift++) {
        const former = overlaps ? settledNurse[formerRow + shift] : -1;
        const load = workload[toCare + shift];
        const required = skillRequired[toCare + shift];
        const staysOn = overlaps && metIn[former] === thisQuote && skill[former] >= required;
        const nurse = staysOn ? former : pickNurse(shift, lastDay * shiftsPerDay, load, required, former);
        cost += meet(nurse) + strain(shift, nurse, nurse === former ? 0 : load, required);
        chosen[shift] = nurse;
      }
    }
    return cost;
  }

  return {
    formerDay,
    formerRoom,
    quote,
    staff(person, day, room) {
      const lastShift = stays.end(person, day) * shiftsPerDay;
      for (let shift = day * shiftsPerDay; shift < lastShift; shift++)
        nursing.assign(room, shift, chosen[shift]);
    },
    costOf(person) {
      const day = stays.day[person];
      const row = stays.room[person] * shifts;
      const toCare = careStart[person] - day * shiftsPerDay;
      const lastShift = stays.end(person, day) * shiftsPerDay;
      if (++thisQuote === 2 ** 30) {
        metIn.fill(0);
        thisQuote = 1;
      }
      let cost = 0;
      for (let shift = day * shiftsPerDay; shift < lastShift; shift++) {
        const nurse = nurseOf[row + shift];
        const left = spare[shift * nurses + nurse];
        cost += meet(nurse) + skillWeight * overload(skill[nurse] - skillRequired[toCare + shift]);
        cost += workloadWeight * (overload(left) - overload(left + workload[toCare + shift]));
      }
      return cost;
    },
  };
}
