/** @public */
export { type BoundOptions, type BoundResult, lowerBound } from "./bound.ts";
export { formatModel, parseModelSolution } from "./model-files.ts";
