// Every command loads this entry. YAML, spreadsheets, zip and printing have entries of their own, with their libraries.

export { checkArgument, checkOptions, type OptionKinds } from "./check-arguments.ts";
export { distinct, groupBy, lowest } from "./collections.ts";
export { explainingFileErrors } from "./disk/file-error.ts";
export { readFileBytes } from "./disk/read-file.ts";
export { safeFileName } from "./disk/safe-file-name.ts";
export { sha256 } from "./disk/sha256.ts";
export { assertWritable, writeFileAtomic, writeFilesAtomic } from "./disk/write-file.ts";
export { parseJson } from "./documents/json.ts";
export type { ParamValue, ParamValues } from "./documents/params.ts";
export { type DownloadOptions, download } from "./download.ts";
export { InputError } from "./input-error.ts";
export { fileLimits, formatCount } from "./limits.ts";
export { isRecord, type ReadOptions, Source, show, type Warn } from "./text/source.ts";
export { decodeText } from "./text/text.ts";
export { withPlace } from "./with-place.ts";
export { closestName } from "./words/closest-name.ts";
export { globMatcher } from "./words/glob.ts";
export { fillPlaceholders, placeholdersIn } from "./words/placeholders.ts";
export { byName, counted, formatDuration, listed, unknownName } from "./words/wording.ts";
