// Every command loads this entry. YAML and spreadsheets have entries of their own, with their libraries.

export { type DownloadOptions, download } from "./download.ts";
export { explainingFileErrors } from "./file-error.ts";
export { chunksOf, OpenFile } from "./large-files.ts";
export { readFileBytes } from "./read-file.ts";
export { safeFileName } from "./safe-file-name.ts";
export { sha256 } from "./sha256.ts";
export { physicalCores, usableCores } from "./usable-cores.ts";
export { assertWritable, writeFileAtomic, writeFilesAtomic } from "./write-file.ts";
