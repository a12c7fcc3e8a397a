import { InputError, listed, type ReadOptions } from "@ihtc/basics";
import { formatWorkbook } from "@ihtc/formats/spreadsheets";
import {
  fittingPart,
  formatInstance,
  formatSolution,
  holdsSolution,
  instanceSheets,
  parseInstance,
  parseOldSchedule,
  parseSolution,
} from "@ihtc/model";
import { checkSize, scheduleSheets } from "@ihtc/schedule-view";
import { openDocuments, type Work } from "./work.ts";

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Reads a schedule that names what the ward has lost since, and warns of each thing that it leaves out. */
export const parseWhatFits: typeof parseSolution = (bytes, name, instance, options) => {
  const old = parseOldSchedule(bytes, name, instance, options);
  for (const misfit of old.misfits ?? []) options?.onWarning?.(`${name}: ${misfit}`);
  return fittingPart(instance, old);
};

/** Opens a ward, a schedule or both, in any order. A schedule alone is one of the ward that is open. */
export function openFiles(
  work: Work,
  files: readonly NamedBytes[],
  options: ReadOptions,
  parseSchedule = parseSolution,
): Work {
  const schedules = files.filter(({ name, bytes }) => holdsSolution(bytes, name));
  const wards = files.filter((file) => !schedules.includes(file));
  const instances = wards.map(({ name, bytes }) => parseInstance(bytes, name, options));
  const many = [wards, schedules].find((some) => some.length > 1);
  if (many)
    throw new InputError(
      `${listed(many.map(({ name }) => name))} are of one kind; open one ward, one schedule, or one of each`,
    );
  const instance = instances.at(0) ?? work.instance;
  const wardName = wards.at(0)?.name ?? work.wardName;
  checkSize(instance, wardName, "page");
  const schedule = schedules.at(0);
  const solution = schedule && parseSchedule(schedule.bytes, schedule.name, instance, options);
  const opened = openDocuments({ instance, wardName, solution, scheduleName: schedule?.name });
  if (wards.length > 0) return opened;
  return { ...opened, today: work.today, firstDate: work.firstDate, step: `Opened ${schedule?.name}` };
}

export type SavedPart = "schedule" | "ward";
export type SavedFormat = "json" | "xlsx";

export async function fileToSave(work: Work, part: SavedPart, format: SavedFormat): Promise<NamedBytes> {
  const { instance, solution, wardName, scheduleName } = work;
  const stem = (name: string): string => name.replace(/\.[^.]*$/, "");
  const name = `${part === "ward" ? stem(wardName) : stem(scheduleName ?? `${stem(wardName)}-schedule.json`)}.${format}`;
  if (format === "json") {
    const text = part === "ward" ? formatInstance(instance) : formatSolution(instance, solution);
    return { name, bytes: new TextEncoder().encode(text) };
  }
  const sheets =
    part === "ward" ? instanceSheets(instance) : scheduleSheets(instance, solution, wardName, null);
  return { name, bytes: await formatWorkbook(sheets) };
}
