import { join } from "node:path";
import { listed, type Warn } from "@ihtc/basics";
import { safeFileName, writeFilesAtomic } from "@ihtc/disk";
import { formatTable, type Table } from "@ihtc/formats/print";
import { formatWorkbook } from "@ihtc/formats/spreadsheets";
import { formatZip } from "@ihtc/formats/zip";
import { noteOnNewRecord } from "@ihtc/model/files";
import type { CandidateSource } from "./candidate.ts";
import { chooseEntry } from "./choose.ts";
import { checkDescription, describe, type Submission } from "./description.ts";
import type { ListedInstance } from "./instances.ts";
import type { TeamDetails } from "./team.ts";

export interface Receipt {
  readonly subject: string;
  /** Each instance, its score and where the solution came from. */
  readonly table: Table;
  readonly paths: readonly string[];
}

/** Chooses the best feasible solution of each instance. Null if there is none at all, and so nothing to submit. */
export function prepareSubmission(
  team: TeamDetails,
  instances: readonly ListedInstance[],
  { candidatesFor, commandConfigs }: CandidateSource,
  warn: Warn,
): Submission | null {
  const entries = new Map(
    instances.map((one) => [one.name, one.isMisnamed ? null : chooseEntry(one, candidatesFor(one), warn)]),
  );
  const unsolved = [...entries.keys()].filter((name) => !entries.get(name));
  if (unsolved.length === entries.size) return null;
  if (unsolved.length > 0) warn(`no feasible solution for ${listed(unsolved)}; the score is "-"`);
  const newRecords = instances.flatMap((one) =>
    noteOnNewRecord(one, entries.get(one.name)?.cost ?? Infinity),
  );
  const submission = { team, entries, newRecords };
  checkDescription(submission, commandConfigs, warn);
  return submission;
}

export async function writeSubmission(submission: Submission, folder: string): Promise<Receipt> {
  const entries = [...submission.entries];
  const scores = {
    columns: ["instance", "score"],
    rows: entries.map(([name, entry]) => [name, entry?.cost ?? "-"]),
  };
  const solutions = entries.flatMap(([name, entry]) =>
    entry ? [[`solutions/sol_${safeFileName(name)}.json`, entry.json] as const] : [],
  );
  const files = new Map<string, string | Uint8Array>([
    [join(folder, "description.txt"), describe(submission)],
    [join(folder, "scores.csv"), formatTable(scores, "csv")],
    [join(folder, "scores.xlsx"), await formatWorkbook([{ name: "Scores", ...scores }])],
    [join(folder, "solutions.zip"), formatZip(new Map([["solutions/", ""], ...solutions]))],
  ]);
  writeFilesAtomic(files);
  return {
    subject: `[IHTC-2024-Submission] ${submission.team.name}`,
    table: {
      columns: [...scores.columns, "from"],
      rows: entries.map(([name, entry]) => [name, entry?.cost ?? null, entry?.from.label ?? null]),
      notes: submission.newRecords,
    },
    paths: [...files.keys()],
  };
}
