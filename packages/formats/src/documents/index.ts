export { formatParams, paramValue, parseParams, typedValue } from "./params.ts";
export { type DocumentOptions, parseDocument } from "./parse-document.ts";
