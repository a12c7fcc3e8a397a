// Names, and lists of them, as the text of a cell. A name that would not survive as it is becomes a JSON string.

import { cleanCell } from "@ihtc/formats/workbook";
import { FORMULA_ERROR } from "./workbook.ts";

/** What people write in a cell to say that it is empty. */
export const NOTHING = /^([-–—]|none|off)$/i;
/** The name of a row that sums up the others. */
export const TOTAL = /^(totals?|sum)[.:]?$/i;

const LIST_ITEM = /\s*("(?:[^"\\]|\\.)*"[^,;\n]*|[^,;\n]+)/g;

export function nameText(name: string): string {
  const isPlain =
    cleanCell(name) === name && !name.startsWith('"') && !FORMULA_ERROR.test(name) && !TOTAL.test(name);
  return isPlain ? name : quoted(name);
}

export function listItemText(name: string): string {
  return /[,;()]/.test(name) || NOTHING.test(name) ? quoted(name) : nameText(name);
}

/** Names as one cell of a workbook, which the readers take apart again. */
export function listText(names: readonly string[]): string | null {
  return names.map(listItemText).join(", ") || null;
}

export function nameIn(text: string): string | undefined {
  const name = cleanCell(text);
  try {
    return name.startsWith('"') ? JSON.parse(name) : name || undefined;
  } catch {
    return name;
  }
}

/** The items between commas, semicolons and line breaks, still in their quotes. */
export function itemsIn(text: string): string[] {
  return Array.from(text.matchAll(LIST_ITEM), ([, item]) => cleanCell(item)).filter(Boolean);
}

/** `isKnown` lets a list have spaces in place of commas, and lets a room be called "none". */
export function nameListIn(
  text: string,
  isKnown: (name: string) => boolean = () => false,
): (string | undefined)[] {
  return itemsIn(text).flatMap((item) => {
    if (isKnown(item)) return item;
    if (NOTHING.test(item)) return [];
    return item.split(" ").every(isKnown) ? item.split(" ") : nameIn(item);
  });
}

function quoted(name: string): string {
  const json = JSON.stringify(name);
  if (cleanCell(json) === json) return json;
  return json.replace(
    /[^!-~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
