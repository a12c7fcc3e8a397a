import type { Medium } from "./medium.ts";

/** What XML forbids, and what would break a line or reverse its direction. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/u;

/** Spells out the characters that cannot be shown, so that different names stay different. */
export function legible(text: string, { canDraw = () => true }: Medium): string {
  const spelled = (character: string): string => `‹${character.codePointAt(0)?.toString(16).toUpperCase()}›`;
  return [...text].map((one) => (UNPRINTABLE.test(one) || !canDraw(one) ? spelled(one) : one)).join("");
}

/** In ems, on the generous side for common sans-serif fonts, since the reader's is unknown. */
const CHARACTER_WIDTHS = [
  [/[fijlrt.,:;'|![\]()/ ‹›-]/, 0.37],
  [/[\da-ln-vx-z_]/, 0.58],
  [/[A-LN-VX-Z=+<>]/, 0.75],
] as const;

function textWidth(text: string, { fontSize }: Medium): number {
  const ems = [...text].map((one) => CHARACTER_WIDTHS.find(([kind]) => kind.test(one))?.[1] ?? 1);
  return fontSize * ems.reduce((total, em) => total + em, 0);
}

export function widest(lines: readonly string[], medium: Medium): number {
  return Math.max(0, ...lines.map((line) => textWidth(line, medium)));
}

export function lineHeight({ fontSize }: Medium): number {
  return 1.15 * fontSize;
}

const MOST_LINES = 4;
const BREAKS = /(?<=[ ,/›_-])|(?=\[)|(?<=[a-z]\.)/;

/** A user's text as legible lines no wider than `room`, broken at spaces and punctuation if it has any. */
export function wrap(text: string, room: number, medium: Medium): string[] {
  const fits = (line: string): boolean => textWidth(line, medium) <= room;
  const pieces = legible(text, medium)
    .split(BREAKS)
    .flatMap((piece) => (fits(piece) ? piece : [...piece]));
  const lines = [""];
  for (const piece of pieces) {
    if (fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 2), "…", ...lines.slice(-1)] : lines;
}
