import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { counted, groupBy, InputError, listed, readFileBytes, type Warn } from "@ihtc/files";
import type { InstanceFile } from "@ihtc/model";
import type { CandidateSource } from "./candidate.ts";

/** The JSON files in and below a folder. Each belongs to the instance that its path names, as `sol_i01.json` does. */
export function folderCandidates(
  folder: string,
  instances: readonly InstanceFile[],
  warn: Warn,
): CandidateSource {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (!found?.isDirectory())
    throw new InputError(
      `${folder}: ${found ? "a file, where a folder of solutions belongs" : "no such folder"}`,
    );
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.json$/i.test(file) && !/(^|[/\\])(\.|__MACOSX)/.test(file))
    .sort();
  if (files.length === 0) throw new InputError(`${folder}: holds no JSON file`);

  const longestFirst = instances.map(({ name }) => name).sort((a, b) => b.length - a.length);
  const ownerOf = (file: string): string | undefined =>
    file
      .replace(/\.json$/i, "")
      .split(/[/\\]/)
      .map((part) => longestFirst.find((name) => words(part).includes(words(name))))
      .findLast((name) => name !== undefined);
  const byOwner = groupBy(files, ownerOf);
  const strays = byOwner.get(undefined) ?? [];
  if (strays.length > 0)
    warn(
      `${folder}: left out ${counted(strays.length, "file")} named after none of the instances: ${listed(strays)}`,
    );
  return ({ name }) =>
    (byOwner.get(name) ?? []).map((file) => ({
      label: join(folder, file),
      read: () => readFileBytes(join(folder, file)),
    }));
}

/** Between spaces, so that "i1" is not found in "i10". */
function words(text: string): string {
  return ` ${text
    .normalize()
    .toLowerCase()
    .replace(/[\s._-]+/g, " ")} `;
}
