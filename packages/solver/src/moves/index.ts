import { callIn } from "./call-in.ts";
import { changeDay } from "./change-day.ts";
import { changeNurse } from "./change-nurse.ts";
import { changeRoom } from "./change-room.ts";
import { rotateDays } from "./rotate-days.ts";
import { sendOff } from "./send-off.ts";
import { swapNurses } from "./swap-nurses.ts";
import { swapRooms } from "./swap-rooms.ts";
import { swapRuns } from "./swap-runs.ts";
import { takeBed } from "./take-bed.ts";
import { tradeDays } from "./trade-days.ts";
import { tradeIn } from "./trade-in.ts";

/** Each move has a parameter `moves.NAME` that says how often it is tried. */
export const patientMoves = { changeDay, changeRoom, tradeDays, rotateDays, takeBed, swapRooms, swapRuns };
export const nurseMoves = { changeNurse, swapNurses, callIn, sendOff, tradeIn };
