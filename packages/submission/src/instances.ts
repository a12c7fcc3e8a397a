import { byName, distinct, groupBy, type Warn } from "@ihtc/basics";
import { type Instance, parseInstance, publishedRecords } from "@ihtc/model";
import { type InstanceIdentity, identifyInstance, warnOfIgnoredKeys } from "@ihtc/model/files";
import type { InstanceFile } from "@ihtc/model/sets";

/** An instance that gets a row in the table of scores. */
export interface ListedInstance extends InstanceIdentity {
  /** The jury's name for an official instance, whatever its file is called. */
  readonly name: string;
  readonly file: InstanceFile;
  readonly instance: Instance;
  /** Whether it has the name of an official instance but other content, and so may have no solution. */
  readonly isMisnamed: boolean;
}

/** In the order of their names. */
export function listInstances(files: readonly InstanceFile[], warn: Warn): ListedInstance[] {
  const all = files.map((file): ListedInstance => {
    const instance = parseInstance(file.bytes, file.label, { onWarning: warn });
    const identity = identifyInstance(instance, file.bytes, file.label);
    const { published } = identity;
    const officialOfName = publishedRecords.find(({ name }) => name === file.name.toLowerCase());
    if (published && published !== officialOfName)
      warn(`${file.label} is the official ${published.name}, and enters under that name`);
    if (!published && officialOfName) {
      warn(
        `left out ${file.label}: it has the name of the official ${officialOfName.name}, but not its content. ` +
          "Use the official file, or rename this one",
      );
    }
    const name = (published ?? officialOfName ?? file).name;
    return { ...identity, name, file, instance, isMisnamed: !published && officialOfName !== undefined };
  });
  warnOfIgnoredKeys(all, { onWarning: warn });
  return [...groupBy(all, ({ name }) => name).values()]
    .map((sameName) => sameName.find(({ isMisnamed }) => !isMisnamed) ?? sameName[0])
    .sort((a, b) => byName(a.name, b.name));
}

/** The names that files and sweeps may know it by. */
export function namesOf({ name, file }: ListedInstance): string[] {
  return distinct([name, file.name]);
}
