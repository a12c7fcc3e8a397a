// All that the page knows, and what follows from it. A part of the page is drawn again when a signal that it reads changes.

import type { Instance, Solution } from "@ihtc/model";
import {
  arrangeView,
  nurseCellId,
  personElementId,
  type ScheduleView,
  type ShiftInRoom,
} from "@ihtc/schedule-view";
import { type Diff, diff, nurseChanges, patientChanges, type Validation } from "@ihtc/validator";
import { computed, signal } from "@preact/signals";
import { dayNamesOf } from "../work/dates.ts";
import { carryOver, openDocuments } from "../work/work.ts";
import type { SearchOutcome } from "../worker/messages.ts";

const first = openDocuments(JSON.parse(document.getElementById("documents")?.textContent ?? ""));

/** Every state of the work, and the present one. Those after it have been undone. */
export const timeline = signal({ states: [first], at: 0 });
export const work = computed(() => timeline.value.states[timeline.value.at]);

/** The wards and schedules that have been opened or saved. */
export const onDisk = signal<readonly (Instance | Solution)[]>([first.instance, first.solution]);
export const unsaved = computed(() => ({
  ward: !onDisk.value.includes(work.value.instance),
  schedule: !onDisk.value.includes(work.value.solution),
}));

export type SearchKind = "Repair" | "Optimise";

export interface RunningSearch {
  readonly kind: SearchKind;
  readonly fraction: number;
  readonly best: Validation | null;
  readonly stop: () => void;
}

export const search = signal<RunningSearch | null>(null);
export const proposal = signal<(SearchOutcome & { kind: SearchKind }) | null>(null);
/** A search and its proposal are about one state of the work, which must stay as it is until they are over. */
export const isFrozen = computed(() => search.value !== null || proposal.value !== null);

/** The board shows a proposal against the work, and the work against the schedule that was opened. */
const compared = computed(() => {
  const { instance, solution, opened } = work.value;
  if (proposal.value) return { instance, old: solution, solution: proposal.value.solution };
  return { instance, old: opened && carryOver(opened, instance), solution };
});

export const view = computed((): ScheduleView => {
  const { instance, old, solution } = compared.value;
  const { pins, today } = work.value;
  const changes = old && {
    patients: patientChanges(instance, old, solution),
    nurses: nurseChanges(instance, old, solution),
  };
  return arrangeView(instance, solution, { changes, pins, today, dayNames: dayNamesOf(work.value) });
});

/** Apart from `view`, since it scores both schedules again, and is seldom in sight. */
export const changes = computed((): Diff | null => {
  const { instance, old, solution } = compared.value;
  return old && { ...diff(instance, old, solution), misfits: [] };
});

type Selection =
  /** By their key in the view. The places of a patient who is picked up are shaded. */
  | { readonly person: number; readonly isPickedUp: boolean }
  | { readonly shift: ShiftInRoom }
  /** The id of any other cell that a line of text has led to. */
  | { readonly cell: string };

export const selection = signal<Selection | null>(null);

/** The id of the element that stands for a selection. */
export function elementOf(chosen: Selection): string {
  if ("person" in chosen) return personElementId(chosen.person);
  return "shift" in chosen ? nurseCellId(chosen.shift) : chosen.cell;
}

export const TABS = ["Beds", "Theaters", "Nurses", "Changes"] as const;
export const tab = signal<(typeof TABS)[number]>("Beds");
export const dialog = signal<"news" | "save" | "help" | null>(null);
export const isPrinting = signal(false);

/** What has just happened. */
export const status = signal("");

export interface Remedy {
  readonly name: string;
  readonly apply: () => void;
}

/** What went wrong, or what a file's reader warns of. It stays until it is dismissed, or until the next step. */
export const notice = signal<{ kind: "error" | "warning"; lines: readonly string[]; remedy?: Remedy } | null>(
  null,
);

export function showDialog(name: typeof dialog.value): void {
  dialog.value = name;
}
