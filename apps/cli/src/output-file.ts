import { existsSync, realpathSync } from "node:fs";
import { extname, resolve } from "node:path";
import { UsageError } from "./exit.ts";
import { type TextOption, textOption } from "./options.ts";
import { note } from "./output.ts";

/** The required `-o` of a command that writes one file. */
export function outputOption(describe: string): TextOption & { alias: "o"; demandOption: true } {
  return { ...textOption(describe), alias: "o", demandOption: true };
}

/** Endings that promise a kind of content. Any other, as in `page.v2` or `out.tmp`, is part of a name. */
const KNOWN_ENDINGS = new Set(
  "csv db doc docx eps gif gz html jpeg jpg json lp md mps ods odt pdf png sqlite svg tex tsv webp xls xlsx xml yaml zip".split(
    " ",
  ),
);
const OTHER_SPELLINGS: Readonly<Record<string, string>> = { htm: "html", yml: "yaml" };

/** Which of a command's formats a file's name asks for. A name that asks for none gets the first. */
export function formatOfFile<Format extends string>(path: string, formats: readonly Format[]): Format {
  const ending = endingOf(path);
  const format = formats.find((known) => known === ending);
  if (format !== undefined || !KNOWN_ENDINGS.has(ending)) return format ?? formats[0];
  throw new UsageError(`${path}: this command cannot write .${ending}. ${advice(formats)}`);
}

/** Refuses a path that `writeOutput` would refuse, so that long work need not be done first. Returns its format. */
export async function checkOutputFile<Format extends string>(
  path: string,
  formats: readonly Format[],
): Promise<Format> {
  const { assertWritable } = await import("@ihtc/disk");
  const format = formatOfFile(path, formats);
  assertWritable(path);
  // A slip of the hand must not turn a solution or a database into a page.
  if (existsSync(path) && endingOf(path) !== format && !path.startsWith("/dev/")) {
    throw new UsageError(
      `${path} exists and may hold something else, so it is left as it is. ${advice(formats)}`,
    );
  }
  return format;
}

/** Writes what `render` gives for the format that the file's name asks for. */
export async function writeOutput<Format extends string>(
  path: string,
  formats: readonly Format[],
  render: (format: Format) => string | Uint8Array | Promise<string | Uint8Array>,
): Promise<void> {
  const { writeFileAtomic } = await import("@ihtc/disk");
  writeFileAtomic(path, await render(await checkOutputFile(path, formats)));
  note(`Wrote ${path}`);
}

/** `others` are the command's other files, by what a message calls them. */
export function refuseToOverwrite(
  path: string,
  what: string,
  others: Readonly<Record<string, string | undefined>>,
): void {
  for (const [name, other] of Object.entries(others)) {
    if (other !== undefined && withoutLinks(path) === withoutLinks(other))
      throw new UsageError(`${path}: ${what} would overwrite ${name}; name another file`);
  }
}

function withoutLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

function endingOf(path: string): string {
  const ending = extname(path).slice(1).toLowerCase();
  return Object.hasOwn(OTHER_SPELLINGS, ending) ? OTHER_SPELLINGS[ending] : ending;
}

function advice(formats: readonly string[]): string {
  return `Name a file that ends in ${formats.map((format) => `.${format}`).join(" or ")}`;
}
