import { join } from "node:path";
import { assertWritable, byName, listed, safeFileName, type Warn, writeFileAtomic } from "@ihtc/files";
import type { Table } from "@ihtc/files/print";
import { formatTable } from "@ihtc/files/print";
import { formatWorkbook } from "@ihtc/files/spreadsheets";
import { formatZip } from "@ihtc/files/zip";
import type { InstanceFile } from "@ihtc/model";
import type { CandidateSource } from "./candidate.ts";
import { chooseEntry } from "./choose.ts";
import { describe, methodOf, type Score } from "./description.ts";
import type { Team } from "./team.ts";

export interface Submission {
  readonly team: Team;
  readonly scores: readonly Score[];
}

export interface Receipt {
  readonly subject: string;
  /** Each instance, its score and where the solution came from. */
  readonly table: Table;
  readonly paths: readonly string[];
}

/** Chooses the best feasible solution of each instance. */
export function prepareSubmission(
  team: Team,
  instances: readonly InstanceFile[],
  candidatesFor: CandidateSource,
  warn: Warn,
): Submission {
  const scores = instances
    .toSorted((a, b) => byName(a.name, b.name))
    .map((file): Score => ({ instance: file.name, entry: chooseEntry(file, candidatesFor(file), warn) }));
  const unsolved = scores.filter(({ entry }) => !entry).map(({ instance }) => instance);
  if (unsolved.length > 0) warn(`no feasible solution for ${listed(unsolved)}; the score is "-"`);
  if (!methodOf(team, scores)) warn('the description needs a search method: add "method" to the team file');

  return { team, scores };
}

export async function writeSubmission({ team, scores }: Submission, folder: string): Promise<Receipt> {
  const columns = ["instance", "score"];
  const rows = scores.map(({ instance, entry }) => [instance, entry?.cost ?? "-"]);
  const files = new Map<string, string | Uint8Array>([
    [join(folder, "description.txt"), describe(team, scores)],
    [join(folder, "scores.csv"), formatTable({ columns, rows }, "csv")],
    [join(folder, "scores.xlsx"), await formatWorkbook([{ name: "Scores", columns, rows }])],
    [join(folder, "solutions.zip"), archive(scores)],
  ]);
  // The files belong together, so none is replaced unless all can be.
  for (const path of files.keys()) assertWritable(path);
  for (const [path, content] of files) writeFileAtomic(path, content);
  return {
    subject: `[IHTC-2024-Submission] ${team.name}`,
    table: {
      columns: [...columns, "from"],
      rows: scores.map(({ instance, entry }) => [instance, entry?.cost ?? null, entry?.from.label ?? null]),
    },
    paths: [...files.keys()],
  };
}

function archive(scores: readonly Score[]): Uint8Array {
  const solutions = scores.flatMap(({ instance, entry }) =>
    entry ? [[`sol_${safeFileName(instance)}.json`, entry.json] as const] : [],
  );
  return formatZip("solutions", new Map(solutions));
}
