import { counted, groupBy } from "@ihtc/basics";
import { signed } from "../wording.ts";
import type { BeforeAndAfter, Diff } from "./diff.ts";
import type { NurseChange } from "./nurse-changes.ts";

/** The changes in the ward's words, line by line. The last line sums them up. */
export function describeDiff(diff: Diff): string[] {
  const part = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`), ""] : [];
  return [
    ...part("What does not fit in the old schedule", diff.misfits),
    ...part(
      "Patients",
      diff.patients.map(({ message }) => message),
    ),
    ...part("Nurses", describeNurseChanges(diff.nurses)),
    ...costTable(diff),
    "",
    summarizeDiff(diff),
  ];
}

/** The rooms that pass between the same two nurses in one shift. */
export function groupHandovers(changes: readonly NurseChange[]): NurseChange[][] {
  const keyOf = ({ day, shift, before, after }: NurseChange): string =>
    JSON.stringify([day, shift, before, after]);
  return [...groupBy(changes, keyOf).values()];
}

/** One line for each handover. */
export function describeNurseChanges(changes: readonly NurseChange[]): string[] {
  return groupHandovers(changes).map((handover) => {
    const [{ day, shift, before, after }] = handover;
    const rooms = `${handover.length > 1 ? "rooms" : "room"} ${handover.map(({ room }) => room).join(", ")}`;
    const from = before === null ? "" : ` from ${before}`;
    return `day ${day} (${shift}): ${after === null ? `${before} gives up ${rooms}` : `${after} takes ${rooms}${from}`}`;
  });
}

export function summarizeDiff({ counts, nurses }: Diff): string {
  const parts = (
    [
      [counts.days, "patient", "moved to another day"],
      [counts.rooms, "patient", "in another room"],
      [counts.theaters, "patient", "in another theater"],
      [counts.calledOff, "admission", "called off"],
      [counts.admitted, "patient", "newly admitted"],
      [counts.nurses, "room-shift", "with another nurse"],
      [nurses.length - counts.nurses, "room-shift", "newly staffed or given up"],
    ] as const
  ).flatMap(([count, noun, change]) => (count > 0 ? `${counted(count, noun)} ${change}` : []));
  return parts.length > 0 ? `Changes: ${parts.join(", ")}.` : "No patient and no nurse changes.";
}

function costTable({ costs, cost, violations }: Diff): string[] {
  const row = (name: string, ...cells: readonly (string | number)[]): string =>
    `${name.padEnd(29)}${cells.map((cell) => ` ${String(cell).padStart(8)}`).join("")}`.trimEnd();
  const figures = ([name, { before, after }]: readonly [string, BeforeAndAfter]): string =>
    row(`  ${name}`, before, after, after === before ? "" : signed(after - before));
  return [
    row("Costs", "old", "new", "change"),
    ...Object.entries({ ...costs, "Total cost": cost, "Total violations": violations }).map(figures),
  ];
}
