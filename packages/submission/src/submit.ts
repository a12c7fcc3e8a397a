import { join } from "node:path";
import { assertWritable, byName, listed, safeFileName, type Warn, writeFileAtomic } from "@ihtc/files";
import type { Table } from "@ihtc/files/print";
import { formatTable } from "@ihtc/files/print";
import type { InstanceFile } from "@ihtc/model";
import { strToU8, zipSync } from "fflate";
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
    [join(folder, "scores.xlsx"), await spreadsheet([columns, ...rows])],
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

/** Every cell has its type, so no text is taken for a formula. */
async function spreadsheet(rows: readonly (string | number)[][]): Promise<Uint8Array> {
  const { default: writeExcelFile } = await import("write-excel-file/node");
  const cells = rows.map((row) =>
    row.map((value) => (typeof value === "number" ? { type: Number, value } : { type: String, value })),
  );
  return writeExcelFile(cells, { sheet: "Scores", columns: [{ width: 16 }, { width: 12 }] }).toBuffer();
}

function archive(scores: readonly Score[]): Uint8Array {
  const solutions = scores.flatMap(({ instance, entry }) =>
    entry ? [[`sol_${safeFileName(instance)}.json`, strToU8(entry.json)]] : [],
  );
  // With a fixed date, the same solutions give the same bytes.
  return zipSync({ solutions: Object.fromEntries(solutions) }, { mtime: new Date(2024, 0, 1) });
}
