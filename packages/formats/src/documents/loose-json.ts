// jsonc-parser does the parsing. It knows no limits and no no-break space, and its errors are bare codes: those are added here.

import { fileLimits, formatCount, placeIn, type Source, show } from "@ihtc/basics";
import { createScanner, visit } from "jsonc-parser";
import { countMatches } from "../text/count-matches.ts";

const ODD_BLANKS = /(?:[^\S \t\n]|\u200b)+/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids exactly these in a string
const VALID_PART_OF_STRING = /^"(?:[^"\\\x00-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/;

const A_KEY = "a key in double quotes";
const A_VALUE = "a value";

/** Far more than any object of our formats has. A set of a million would take a second to fill. */
const MOST_KEYS_REMEMBERED = 1000;

/** A stretch of the text that is not JSON and means nothing. */
interface Flaw {
  readonly offset: number;
  readonly length: number;
  readonly what: string;
}

/** The text without its flaws, each kind of which gets a warning. An error names its line and column. */
export function toStrictJson(text: string, source: Source): string {
  if (/^\s*<(!doctype|html)/i.test(text))
    source.fail("the file is a web page, not JSON; download the raw file");
  let values = 0;
  const count = (more = 1): void => {
    values += more;
    if (values > fileLimits.jsonValues)
      source.fail(`the file holds more values than the limit of ${formatCount(fileLimits.jsonValues)}`);
  };
  // The scanner takes as much memory for an escape, or for each blank of a run, as for a value.
  count(countMatches(text, /\\./g, fileLimits.jsonValues + 1));
  for (const [run] of text.matchAll(/(?<![ \t])[ \t]{1000,}/g)) count(run.length);

  const blanks = oddBlanks(text, count);
  const flaws = [...blanks, ...check(blankedOut(text, blanks), source, count)].sort(
    (a, b) => a.offset - b.offset,
  );
  for (const { offset, what } of flaws)
    source.warn(what, () => `${placeIn(text, offset)}: ${what} is not JSON, and was skipped`);
  return blankedOut(text, flaws);
}

/** Those outside strings and comments. */
function oddBlanks(text: string, count: () => void): Flaw[] {
  if (text.search(ODD_BLANKS) < 0) return [];
  const flaws: Flaw[] = [];
  const scanner = createScanner(text, true);
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    const token = text.slice(start, scanner.getPosition());
    if (token[0] === '"' || token.search(ODD_BLANKS) < 0) continue;
    for (const { index, 0: run } of token.matchAll(ODD_BLANKS)) {
      count();
      flaws.push({ offset: start + index, length: run.length, what: "a no-break or invisible space" });
    }
  }
  return flaws;
}

/** Finds the comments and trailing commas, and fails at the first error. */
function check(text: string, source: Source, count: () => void): Flaw[] {
  const flaws: Flaw[] = [];
  /** For each open object its keys so far, and null for each open list. */
  const open: (Set<string> | null)[] = [];
  let expected = A_VALUE;
  let comma: number | undefined;

  const expect = (next: string): void => {
    expected = next;
    comma = undefined;
  };
  const endValue = (): void => {
    count();
    expect(open.length === 0 ? "the end of the file" : `"," or "${open.at(-1) ? "}" : "]"}"`);
  };
  const begin = (keys: Set<string> | null, offset: number): void => {
    if (open.push(keys) > fileLimits.nesting)
      source.fail(
        `${placeIn(text, offset)}: the nesting is deeper than the limit of ${fileLimits.nesting} levels`,
      );
    expect(keys ? A_KEY : A_VALUE);
  };
  const end = (offset: number): void => {
    if (offset === text.length) source.fail(describeError(text, offset, expected));
    if (comma !== undefined) flaws.push({ offset: comma, length: 1, what: "a comma after the last item" });
    open.pop();
    endValue();
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => begin(new Set(), offset),
      onArrayBegin: (offset) => begin(null, offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: endValue,
      onObjectProperty: (key, offset) => {
        const keys = open.at(-1) as Set<string>;
        const describe = (): string => `${placeIn(text, offset)}: the key ${show(key)} is repeated`;
        if (keys.has(key)) source.warn("repeated key", describe, "the last one counts");
        if (keys.size < MOST_KEYS_REMEMBERED) keys.add(key);
        expect('":"');
      },
      onSeparator: (separator, offset) => {
        expect(separator === "," && open.at(-1) ? A_KEY : A_VALUE);
        if (separator === ",") comma = offset;
      },
      onComment: (offset, length) => {
        count();
        flaws.push({ offset, length, what: "a comment" });
      },
      onError: (_, offset) => source.fail(describeError(text, offset, expected)),
    },
    { allowTrailingComma: true },
  );
  return flaws;
}

function describeError(text: string, offset: number, expected: string): string {
  if (expected !== A_KEY && expected !== A_VALUE) return describeUnexpected(text, offset, expected);
  const valid = VALID_PART_OF_STRING.exec(text.slice(offset))?.[0];
  if (valid === undefined) return describeUnexpected(text, offset, expected);
  const stop = offset + valid.length;
  const escaping = "an escape such as \\n (a backslash itself is written twice)";
  return describeUnexpected(text, stop, text[stop] === "\\" ? escaping : "a closing double quote");
}

function describeUnexpected(text: string, offset: number, expected: string): string {
  const place = placeIn(text, offset);
  if (offset >= text.length)
    return `${place}: the JSON stops where ${expected} should follow; the file may have been cut short`;
  const [found] = text.slice(offset, offset + 20).split("\n");
  return `${place}: not valid JSON: expected ${expected}, but found ${found ? show(found) : "the end of the line"}`;
}

/** Every other character keeps its offset. */
function blankedOut(text: string, flaws: readonly Flaw[]): string {
  let done = 0;
  const pieces = flaws.map(({ offset, length }) => {
    const piece = text.slice(done, offset) + " ".repeat(length);
    done = offset + length;
    return piece;
  });
  return pieces.join("") + text.slice(done);
}
