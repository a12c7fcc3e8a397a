import type { SolverParams } from "../params/params.ts";
import type { Random } from "../state/random.ts";
import type { Timetable } from "../state/timetable.ts";
import { createProposal } from "./proposal.ts";
import { createScreening } from "./screening.ts";

/**
 * Gives some patients new days and rooms at once. Every patient move is one of these, so moves only
 * choose, and carry no pricing or undoing of their own.
 */
export type Relocation = ReturnType<typeof createRelocation>;

export function createRelocation(timetable: Timetable, random: Random, params: SolverParams) {
  const { ward, scoring, objective, stays, beds, surgeries, nursing } = timetable;
  const { out } = ward;
  const { settledDay, settledRoom } = stays;
  const proposal = createProposal();
  const { patients, days, rooms } = proposal;
  const screening = createScreening(timetable, proposal, random, params["search.roomsTried"]);

  function moveSurgeries(size: number, forward: boolean): void {
    for (let i = 0; i < size; i++) {
      const former = settledDay[patients[i]];
      if (former !== days[i])
        surgeries.move(patients[i], forward ? former : days[i], forward ? days[i] : former);
    }
    for (let i = 0; i < size; i++) {
      const former = settledDay[patients[i]];
      if (former === days[i]) continue;
      if (former !== out) surgeries.theaters.review(former, scoring.isExact);
      if (days[i] !== out) surgeries.theaters.review(days[i], scoring.isExact);
    }
  }

  function undo(size: number): false {
    for (let i = 0; i < size; i++) timetable.lift(patients[i]);
    nursing.undo();
    for (let i = 0; i < size; i++)
      timetable.place(patients[i], settledDay[patients[i]], settledRoom[patients[i]]);
    moveSurgeries(size, false);
    return false;
  }

  function apply(size: number, allowance: number): boolean {
    const limit = objective.energy() + allowance;
    moveSurgeries(size, true);
    for (let i = 0; i < size; i++) timetable.lift(patients[i]);
    for (let i = 0; i < size; i++) {
      if (scoring.hasRooms && !beds.canHold(patients[i], days[i], rooms[i])) return undo(size);
      timetable.placeWithNurses(patients[i], days[i], rooms[i]);
      // Placing a patient never lowers the energy.
      if (objective.energy() > limit) return undo(size);
    }
    nursing.keep();
    for (let i = 0; i < size; i++) screening.noteSavings(patients[i]);
    return true;
  }

  return {
    /** Each patient at most once, on a possible day, and in a possible room or `ANY_ROOM`. */
    add(patient: number, day: number, room: number): void {
      patients[proposal.size] = patient;
      days[proposal.size] = day;
      rooms[proposal.size++] = room;
    },
    /** Makes the change if it adds at most `allowance`. Either way the list is then empty. */
    attempt(allowance: number): boolean {
      const accepted = screening.passes(allowance) && apply(proposal.size, allowance);
      proposal.size = 0;
      return accepted;
    },
    cancel(): false {
      proposal.size = 0;
      return false;
    },
    /** Must precede the first attempt, and is due again whenever prices or nurses have changed. */
    refresh(): void {
      for (let patient = 0; patient < ward.patients; patient++) screening.noteSavings(patient);
    },
  };
}
