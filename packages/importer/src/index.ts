export { describeImport } from "./describe-import.ts";
export { readKnownCosts } from "./read-known-costs.ts";
export { readResults } from "./read-results.ts";
