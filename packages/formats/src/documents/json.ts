import { fileLimits, type Source } from "@ihtc/basics";
import { countMatches } from "../text/count-matches.ts";
import { toStrictJson } from "./loose-json.ts";

/** Parses JSON. Comments, trailing commas and no-break spaces are let through with a warning. */
export function parseJson(text: string, source: Source): unknown {
  return parseQuickly(text) ?? JSON.parse(toStrictJson(text, source));
}

/** Undefined unless the text needs no error or warning, and is far from every limit. */
function parseQuickly(text: string): unknown {
  const { jsonValues } = fileLimits;
  // A value takes two characters with its comma, and each but the first follows one of these.
  if (text.length >= 2 * jsonValues && countMatches(text, /[,[{\\]/g, jsonValues) >= jsonValues)
    return undefined;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  // Of a repeated key, JSON.parse keeps only the last.
  return countKeys(value, 1) === countMatches(text, /"\s*:/g) ? value : undefined;
}

/** Infinite if the nesting is too deep. */
function countKeys(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (depth > fileLimits.nesting) return Infinity;
  const items = Array.isArray(value) ? value : Object.values(value);
  return items.reduce((keys, item) => keys + countKeys(item, depth + 1), items === value ? 0 : items.length);
}
