// Files come into the page and leave it here. None of them goes anywhere but to and from the planner's own disk.

import { checkFileSize } from "@ihtc/basics";
import { batch } from "@preact/signals";
import {
  fileToSave,
  type NamedBytes,
  openFiles,
  parseWhatFits,
  type SavedFormat,
  type SavedPart,
} from "../work/files.ts";
import { isFrozen, notice, onDisk, type Remedy, selection, status, unsaved, work } from "./state.ts";
import { commit, messageOf } from "./steps.ts";

export async function openChosenFiles(chosen: readonly File[]): Promise<void> {
  if (chosen.length === 0) return;
  let files: NamedBytes[] = [];
  try {
    files = await Promise.all(chosen.map(readFile));
    prepareOpening(files)();
  } catch (error) {
    notice.value = { kind: "error", lines: [messageOf(error)], remedy: remedyFor(files) };
  }
}

async function readFile(file: File): Promise<NamedBytes> {
  checkFileSize(file.size, file.name);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Reads the files, and returns the function that makes them the work. */
function prepareOpening(files: readonly NamedBytes[], parseSchedule?: typeof parseWhatFits): () => void {
  const lines: string[] = [];
  const opened = openFiles(work.value, files, { onWarning: (warning) => lines.push(warning) }, parseSchedule);
  const hasNewWard = opened.instance !== work.value.instance;
  if (unsaved.value.schedule || (hasNewWard && unsaved.value.ward))
    lines.push("Your earlier work was not saved. Undo brings it back.");
  return () =>
    batch(() => {
      commit(opened);
      selection.value = null;
      onDisk.value = [...onDisk.value, opened.solution, ...(hasNewWard ? [opened.instance] : [])];
      if (lines.length > 0) notice.value = { kind: "warning", lines };
    });
}

/** A schedule that was refused may be sound, and only older than the ward. */
function remedyFor(files: readonly NamedBytes[]): Remedy | undefined {
  if (files.length === 0 || isFrozen.value) return undefined;
  try {
    return { name: "Open what still fits the ward", apply: prepareOpening(files, parseWhatFits) };
  } catch {
    return undefined;
  }
}

export async function save(part: SavedPart, format: SavedFormat): Promise<void> {
  const saved = work.value;
  const { name, bytes } = await fileToSave(saved, part, format);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
  link.download = name;
  link.click();
  onDisk.value = [...onDisk.value, part === "ward" ? saved.instance : saved.solution];
  status.value = `Saved ${name}`;
}
