export { formatParams, paramValue, readParams, unspelled } from "./params.ts";
export { readDocument } from "./read-document.ts";
