import { startsOf, type Ward } from "@ihtc/ward";
import type { MoveContext } from "../move-context/move-context.ts";
import { ANY_ROOM } from "../state/plan.ts";
import type { Move } from "./move.ts";

/**
 * Two patients of one gender, whose stays differ by a day at most, trade places. One may be on the waiting list.
 * That needs almost no free bed, so it works in a full ward.
 */
export function swapAlike({ ward, stays, random, pick, relocation, canEnter }: MoveContext): Move {
  const { stay, out } = ward;
  const { sorted, first, end } = patientsByStay(ward);
  return (allowance) => {
    const patient = pick.patient();
    const range = 2 * patient + random.below(2);
    const partner = sorted[first[range] + random.below(end[range] - first[range])];
    let from = stays.day[patient];
    let to = stays.day[partner];
    if (from === to) return false;
    // Each takes over either the other's first day or the other's last.
    const longer = stay[patient] - stay[partner];
    if (to !== out && random.bits() < 0) to -= longer;
    if (from !== out && random.bits() < 0) from += longer;
    if (to < 0 || from < 0 || !canEnter(patient, to) || !canEnter(partner, from)) return false;
    relocation.add(patient, to, ANY_ROOM);
    relocation.add(partner, from, ANY_ROOM);
    return relocation.attempt(allowance);
  };
}

/** Per `2 * patient + gap`, the part of `sorted` that has the patient's gender, and a stay within `gap` days. */
function patientsByStay({
  patients,
  days,
  gender,
  stay,
}: Ward): Record<"sorted" | "first" | "end", Int32Array> {
  const kindOf = (patient: number): number => gender[patient] * (days + 2) + Math.min(days, stay[patient]);
  const sorted = Int32Array.from({ length: patients }, (_, i) => i).sort(
    (a, b) => kindOf(a) - kindOf(b) || a - b,
  );
  const sizes = Array<number>(2 * (days + 2)).fill(0);
  for (const patient of sorted) sizes[kindOf(patient)]++;
  const start = startsOf(sizes);
  const ranges = new Int32Array(2 * patients);
  return {
    sorted,
    first: ranges.map((_, range) => start[kindOf(range >> 1) - (range & 1)]),
    end: ranges.map((_, range) => start[kindOf(range >> 1) + (range & 1) + 1]),
  };
}
