import AdmZip from "adm-zip";

/** With a fixed date, the same files give the same bytes. */
const DATE = new Date(2024, 0, 1);

/** A zip of one folder, which holds the given texts by their file names. */
export function formatZip(folder: string, files: ReadonlyMap<string, string>): Uint8Array {
  const zip = new AdmZip(undefined, { noSort: true });
  for (const [name, text] of [["", ""], ...files])
    zip.addFile(`${folder}/${name}`, Buffer.from(text)).header.time = DATE;
  return zip.toBuffer();
}
