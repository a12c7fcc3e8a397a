export { formatZip } from "./format-zip.ts";
export { isZip, listZip } from "./read-zip.ts";
