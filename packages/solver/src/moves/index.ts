import { callIn } from "./call-in.ts";
import { changeDay } from "./change-day.ts";
import { changeNurse } from "./change-nurse.ts";
import { changeRoom } from "./change-room.ts";
import { rotateDays } from "./rotate-days.ts";
import { sendOff } from "./send-off.ts";
import { swapChains } from "./swap-chains.ts";
import { swapNurses } from "./swap-nurses.ts";
import { swapRooms } from "./swap-rooms.ts";
import { swapRuns } from "./swap-runs.ts";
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
export const nurseMoves = { changeNurse, swapNurses, callIn, sendOff, tradeIn };

/** What a stage multiplies the frequencies of each kind by. */
export type Mix = Readonly<Record<keyof typeof patientMovesByKind | "nurses", number>>;

export function kindOf(patientMove: string): keyof typeof patientMovesByKind {
  if (patientMove in days) return "days";
  return patientMove in rooms ? "rooms" : "beds";
}
