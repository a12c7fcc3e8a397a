import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { counted, InputError, listed, type Warn } from "@ihtc/basics";
import { readFileBytes } from "@ihtc/disk";
import type { CandidateSource } from "./candidate.ts";
import { type ListedInstance, namesOf } from "./instances.ts";

/** The JSON files in and below a folder. Each belongs to the instance that its path names, as `sol_i01.json` does. */
export function folderCandidates(
  folder: string,
  instances: readonly ListedInstance[],
  warn: Warn,
): CandidateSource {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (!found?.isDirectory())
    throw new InputError(
      `${folder}: ${found ? "a file, where a folder of solutions belongs" : "no such folder"}`,
    );
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(json|xlsx)$/i.test(file) && !/(^|[/\\])(\.|~\$|__MACOSX)/.test(file))
    .sort();
  if (files.length === 0) throw new InputError(`${folder}: holds no JSON file or workbook`);

  const owners = new Map(files.map((file) => [file, ownersOf(file, instances)]));
  const unmatched = files.filter((file) => owners.get(file)?.length === 0);
  if (unmatched.length > 0)
    warn(
      `${folder}: left out ${counted(unmatched.length, "file")} named after none of the instances: ${listed(unmatched)}`,
    );
  return {
    commandConfigs: [],
    candidatesFor: (instance) =>
      files
        .filter((file) => owners.get(file)?.includes(instance))
        .map((file) => ({
          label: join(folder, file),
          read: () => readFileBytes(join(folder, file)),
          ignoredKeys: instance.ignoredKeys,
        })),
  };
}

/** By the longest name in the path or, if there is none, by number. A number may fit several: the validator then decides. */
function ownersOf(file: string, instances: readonly ListedInstance[]): ListedInstance[] {
  const parts = file
    .replace(/\.(json|xlsx)$/i, "")
    .split(/[/\\]/)
    .reverse();
  const named = instances
    .flatMap((instance) => namesOf(instance).map((name) => ({ instance, name })))
    .sort((a, b) => b.name.length - a.name.length);
  const byName = parts
    .flatMap((part) => named.find(({ name }) => words(part).includes(words(name))) ?? [])
    .slice(0, 1);
  const byNumber = parts.flatMap((part) => named.filter(({ name }) => hasNumberOf(part, name)));
  return (byName.length > 0 ? byName : byNumber).map(({ instance }) => instance);
}

/** `sol_01`, `solution1`, `01-seed3` and `SolI1` all have the number of i01, and `sol_m01` has not. */
function hasNumberOf(part: string, name: string): boolean {
  const bare = words(part).replace(/^( ?(solution|sol|output|out|result|best|final|instance|inst))*/, "");
  const [, letters, number] = /^ ?([a-z]*) ?(\d+)/.exec(bare) ?? [];
  const [, ownLetters, ownNumber] = /^([a-z]*)[_-]?(\d+)$/.exec(name.toLowerCase()) ?? [];
  return Number(number) === Number(ownNumber) && (letters === "" || letters === ownLetters);
}

/** Between spaces, so that "i1" is not found in "i10". */
function words(text: string): string {
  const lowerCase = text.normalize().toLowerCase();
  return ` ${lowerCase.replace(/[\s._-]+/g, " ")} `;
}
