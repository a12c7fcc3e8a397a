import { formatCount, InputError } from "@ihtc/basics";
import type { Instance } from "./instance.ts";

/** The products that size the solver's arrays, each with its limit. */
const PRODUCT_LIMITS = [
  [["patients", "days"], 2_000_000],
  [["patients", "rooms"], 20_000_000],
  [["rooms", "days", "shifts"], 150_000],
  [["rooms", "days", "shifts", "skill levels"], 1_000_000],
  [["nurses", "days", "shifts"], 1_000_000],
  [["patients and occupants", "nurses"], 40_000_000],
  [["surgeons", "days", "theaters"], 10_000_000],
  [["beds", "days"], 1_000_000],
] as const;

/** Refuses an instance whose lists are each within limits, but too large together. */
export function checkInstanceSize(instance: Instance, label: string): void {
  const sizes = {
    days: instance.days,
    shifts: instance.shiftTypes.length,
    "skill levels": instance.skillLevels,
    patients: instance.patients.length,
    "patients and occupants": instance.patients.length + instance.occupants.length,
    rooms: instance.rooms.length,
    beds: instance.rooms.reduce((beds, room) => beds + room.capacity, 0),
    nurses: instance.nurses.length,
    surgeons: instance.surgeons.length,
    theaters: instance.theaters.length,
  };
  for (const [factors, limit] of PRODUCT_LIMITS) {
    const product = factors.reduce((total, factor) => total * sizes[factor], 1);
    if (product <= limit) continue;
    const terms = factors.map((factor) => `${formatCount(sizes[factor])} ${factor}`).join(" × ");
    throw new InputError(
      `${label}: ${terms} is ${formatCount(product)}, over the limit of ${formatCount(limit)}`,
    );
  }
}
