import { counted, distinct, listed } from "@ihtc/basics";
import type { Patient } from "@ihtc/model";
import type { HardConstraintName } from "../constraints.ts";
import { describeDays } from "../wording.ts";
import type { DayExplanation } from "./explanation.ts";
import { LACKS } from "./obstacles.ts";

/** The answer in one sentence. `broken` is about the patient's present day, room and theater. */
export function conclude(
  { id, releaseDay, mandatory }: Patient,
  admittedOn: number | null,
  broken: readonly HardConstraintName[],
  days: readonly DayExplanation[],
): string {
  const window = days.filter(({ blockedBy }) => !blockedBy.includes("AdmissionDay"));
  if (admittedOn === null) return `${id} is not admitted, ${explainAbsence(window, mandatory)}.`;
  if (broken.length > 0)
    return `${id} is admitted on day ${admittedOn} in breach of ${listed(broken)}, ${explainAbsence(window, true)}.`;
  if (admittedOn === releaseDay) return `${id} does not wait, and is admitted on release day ${releaseDay}.`;
  const earlier = window.filter(({ day }) => day < admittedOn);
  const wait = counted(admittedOn - releaseDay, "day");
  return `${id} waits ${wait}, until day ${admittedOn}, ${explainAbsence(earlier, false)}.`;
}

/** Why the patient is on none of these days. Cost is no reason if the schedule must change anyway. */
function explainAbsence(days: readonly DayExplanation[], mustChange: boolean): string {
  if (days.length === 0) return "as the horizon has no day on which admission is allowed";
  const open = days.flatMap(({ day, costChange, best }) =>
    best && costChange !== null ? { day, costChange, room: best.room } : [],
  );
  if (open.length === 0) {
    const blocked = `${describeDays(days.map(({ day }) => day))} ${days.length > 1 ? "are" : "is"} blocked`;
    return `${mustChange ? "and" : "because"} ${blocked}, for want of ${listed(lacksOn(days))}`;
  }
  const { day, room, costChange } = open.reduce((a, b) => (b.costChange < a.costChange ? b : a));
  const place = `day ${day} in room ${room}`;
  if (costChange > 0 && !mustChange)
    return `because the best placement that is open, ${place}, would cost ${costChange} more`;
  const price = costChange === 0 ? "the same" : `${Math.abs(costChange)} ${costChange > 0 ? "more" : "less"}`;
  return `though ${place} is open, and would cost ${price}`;
}

/** The most common first. */
function lacksOn(days: readonly DayExplanation[]): string[] {
  return distinct(Object.values(LACKS))
    .filter((lack) => lack !== null)
    .map((lack) => ({
      lack,
      count: days.filter(({ blockedBy }) => blockedBy.some((name) => LACKS[name] === lack)).length,
    }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ lack, count }) => (days.length > 1 ? `${lack} on ${counted(count, "day")}` : lack));
}
