export { formatZip, type ZipFile, zipChunks } from "./format-zip.ts";
export { isZip, listZip, type ZipEntry } from "./read-zip.ts";
