import type { Picker } from "../search/picker.ts";
import type { Relocation } from "../search/relocation.ts";
import type { Random } from "../state/random.ts";
import type { Timetable } from "../state/timetable.ts";

/**
 * Proposes one random change, and makes it if it adds at most `allowance`. Says whether it did.
 * Only `rules.loyalty` may stretch the allowance.
 */
export type Move = (allowance: number) => boolean;

/** What a move is built from. */
export interface Toolkit extends Timetable {
  readonly random: Random;
  readonly pick: Picker;
  readonly relocation: Relocation;
  canEnter(patient: number, day: number): boolean;
  canUse(patient: number, room: number): boolean;
  /** Ends a run of `nursing.assign` calls: keeps them if the cost is now at most `limit`. */
  settleNurses(limit: number): boolean;
}
