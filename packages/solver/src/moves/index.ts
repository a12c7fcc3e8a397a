import { callIn } from "./call-in.ts";
import { changeDay } from "./change-day.ts";
import { changeNurse } from "./change-nurse.ts";
import { changeRoom } from "./change-room.ts";
import { rotateDays } from "./rotate-days.ts";
import { sendOff } from "./send-off.ts";
import { swapAlike } from "./swap-alike.ts";
import { swapChains } from "./swap-chains.ts";
import { swapNurses } from "./swap-nurses.ts";
import { swapOrder } from "./swap-order.ts";
import { swapRooms } from "./swap-rooms.ts";
import { swapRuns } from "./swap-runs.ts";
import { switchGender } from "./switch-gender.ts";
import { takeBed } from "./take-bed.ts";
import { tradeDays } from "./trade-days.ts";
import { tradeIn } from "./trade-in.ts";

/** The kinds of patient move. The compiler asks for a parameter `moves.NAME`, which says how often each is tried. */
export const patientMovesByKind = {
  /** These also work while the beds are one pool. */
  days: { changeDay, tradeDays, rotateDays },
  beds: { takeBed },
  /** These never change a day. */
  rooms: { changeRoom, swapRooms, swapRuns, swapChains },
};
const { days, beds, rooms } = patientMovesByKind;
export const patientMoves = { ...days, ...beds, ...rooms };
/** These serve the guided stages, and need almost no free bed. They also work while the beds are pooled. */
export const guidedMoves = { swapAlike, swapOrder, switchGender };
export const nurseMoves = { changeNurse, swapNurses, callIn, sendOff, tradeIn };

/** What a stage multiplies the frequencies of each kind by. A kind that is left out is not tried. */
export type Mix = Readonly<Partial<Record<keyof typeof patientMovesByKind | "guided" | "nurses", number>>>;

export function kindOf(patientMove: string): keyof Mix {
  if (patientMove in guidedMoves) return "guided";
  if (patientMove in days) return "days";
  return patientMove in rooms ? "rooms" : "beds";
}
