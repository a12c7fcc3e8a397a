// Every command loads this entry. YAML, spreadsheets, zip and printing have entries of their own, with their libraries.

export { parseJson } from "./documents/json.ts";
export type { ParamValue, ParamValues } from "./documents/params.ts";
export { decodeText } from "./text/text.ts";
