import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@ihtc/basics";
import { assertWritable, type DownloadOptions, download, readFileBytes, writeFileAtomic } from "@ihtc/disk";
import { isZip } from "@ihtc/formats/zip";
import { identifyInstance } from "../identity.ts";
import { type FoundFile, instanceFilesInZip, isSameInstance } from "../reading/instance-files.ts";
import { parseInstance } from "../reading/read-instance.ts";
import { publishedRecords } from "../records.ts";
import { OFFICIAL_DOWNLOADS, OFFICIAL_SETS, type OfficialSet, type OfficialSetName } from "./sets.ts";

export interface FetchOptions extends DownloadOptions {
  /** A mirror: the URL of the zip, or of the folder that holds it. */
  readonly from?: string;
}

/** Downloads a set into `folder`, and returns the paths of its files. Writes nothing until all are checked. */
export async function fetchOfficialSet(
  name: OfficialSetName,
  folder: string,
  options: FetchOptions = {},
): Promise<string[]> {
  const set = OFFICIAL_SETS[name];
  const url = archiveUrl(set, options.from ?? OFFICIAL_DOWNLOADS);
  let files: FoundFile[];
  try {
    files = checkedInstances(set, await download(url, options), url.href);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const byHand = `Get ${OFFICIAL_DOWNLOADS}${set.archive} by hand; the zip works as it is, wherever a set of instances is expected.`;
    throw new InputError(`${error.message}\n${byHand}`, { cause: error });
  }

  // The paths come from our own list of names, never from the archive.
  const paths = set.instances.map((instance) => join(folder, `${instance}.json`));
  for (const [index, path] of paths.entries()) {
    if (!existsSync(path)) assertWritable(path);
    else if (!isSameInstance({ bytes: readFileBytes(path) }, files[index])) {
      throw new InputError(
        `${path} is already there and differs from the download; move it away, or choose another folder`,
      );
    }
  }
  for (const [index, path] of paths.entries())
    if (!existsSync(path)) writeFileAtomic(path, files[index].bytes);
  return paths;
}

function archiveUrl({ archive }: OfficialSet, from: string): URL {
  const url = URL.canParse(from) ? new URL(from) : undefined;
  if (!url || !["http:", "https:"].includes(url.protocol))
    throw new InputError(`${from} is not an http or https URL`);
  if (url.username || url.password)
    throw new InputError("a URL with a user name or password cannot be fetched");
  if (!/\.zip$/i.test(url.pathname)) url.pathname = url.pathname.replace(/\/?$/, `/${archive}`);
  return url;
}

/** The set is complete, each file is an instance, and each that has a published hash matches it. */
function checkedInstances(set: OfficialSet, zip: Uint8Array, label: string): FoundFile[] {
  if (!isZip(zip))
    throw new InputError(`${label} is not a zip; a proxy or a login page may have answered instead`);
  const arrived = instanceFilesInZip(zip, label);
  return set.instances.map((name) => {
    const file = arrived.find((candidate) => candidate.name === name);
    if (!file) throw new InputError(`${label} is not the whole set: ${name}.json is missing`);
    const { contentHash } = identifyInstance(parseInstance(file.bytes, file.label), file.bytes, name);
    const published = publishedRecords.find((record) => record.name === name);
    if (published && published.contentHash !== contentHash) {
      throw new InputError(`${file.label} is not the official file: its content differs`);
    }
    return file;
  });
}
