export { describeImport } from "./describe-import.ts";
export { readResults } from "./read-results.ts";
