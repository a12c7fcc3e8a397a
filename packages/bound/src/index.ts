/** @public */
export { type BoundOptions, type BoundResult, lowerBound } from "./bound.ts";
