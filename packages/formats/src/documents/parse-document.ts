import { InputError, type ReadOptions, Source } from "@ihtc/basics";
import type { z } from "zod";
import { decodeText } from "../text/text.ts";
import { parseJson } from "./json.ts";
import { describeIssue, type Issue, specificIssues, valueAtPath } from "./schema-issues.ts";
import { type Parsed, type Path, parseYaml } from "./yaml.ts";

const MOST_REPORTED = 5;
/** A string, a comment, or a number, which is captured. */
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[\s\S]*?\*\/|(-?\d[\d.eE+-]*)/g;

export interface DocumentOptions extends ReadOptions {
  /**
   * Where values are passed on as text. There, one that would not print as it was written, such as 1.0,
   * 007, True or an integer of 20 digits, stays text.
   */
  readonly keepSpelling?: (path: Path) => boolean;
}

type Holder = Record<PropertyKey, unknown>;
type Spell = (path: Path) => string;

/** Reads YAML or JSON and checks it against `schema`. Unknown keys of strict objects get a suggestion. */
export function parseDocument<T>(
  bytes: Uint8Array,
  label: string,
  schema: z.ZodType<T>,
  options: DocumentOptions = {},
): T {
  const source = new Source(label);
  const parsed = parse(decodeText(bytes, source), source);
  if (parsed.value === null) source.fail("the file is empty, apart from comments");

  let spellings: unknown;
  const spell: Spell = (place) => {
    spellings ??= parsed.spellings();
    return String(valueAtPath(spellings, place));
  };
  if (options.keepSpelling) restoreSpellings(parsed.value, [], options.keepSpelling, spell);

  let result = schema.safeParse(parsed.value);
  if (!result.success) {
    for (const issue of specificIssues(result.error.issues)) retype(parsed, issue, spell);
    result = schema.safeParse(parsed.value);
  }
  if (!result.success) {
    const issues = specificIssues(result.error.issues);
    // A misspelt key also leaves the right one missing, and is the better thing to report.
    const unknownKeys = issues.filter(({ code }) => code === "unrecognized_keys");
    const reported = (unknownKeys.length > 0 ? unknownKeys : issues).slice(0, MOST_REPORTED);
    throw new InputError(
      reported.map((issue) => `${label}: ${describeIssue(issue, parsed, schema)}`).join("\n"),
    );
  }
  source.reportWarnings(options);
  return result.data;
}

function parse(text: string, source: Source): Parsed {
  if (!/^\s*[{[]/.test(text)) return parseYaml(text, source);
  try {
    const quoteNumber = (token: string, number?: string): string => (number ? `"${number}"` : token);
    return {
      value: parseJson(text, source),
      spellings: () => parseJson(text.replace(JSON_TOKEN, quoteNumber), new Source(source.label)),
    };
  } catch (error) {
    if (/\.json$/i.test(source.label)) throw error;
    return parseYaml(text, source);
  }
}

function restoreSpellings(
  holder: unknown,
  path: Path,
  isWanted: (path: Path) => boolean,
  spell: Spell,
): void {
  if (typeof holder !== "object" || holder === null) return;
  for (const [key, value] of Array.isArray(holder) ? holder.entries() : Object.entries(holder)) {
    const place = [...path, key];
    if (typeof value !== "number" && typeof value !== "boolean")
      restoreSpellings(value, place, isWanted, spell);
    else if (isWanted(place) && spell(place) !== String(value)) (holder as Holder)[key] = spell(place);
  }
}

/** YAML guesses types from spelling: `name: 2024` is meant as text, and `timeLimit: "60"` as a number. */
function retype(parsed: Parsed, issue: Issue, spell: Spell): void {
  const key = issue.path.at(-1);
  if (issue.code !== "invalid_type" || key === undefined) return;
  const value = valueAtPath(parsed.value, issue.path);
  const holder = valueAtPath(parsed.value, issue.path.slice(0, -1)) as Holder;
  if (issue.expected === "string" && (typeof value === "number" || typeof value === "boolean")) {
    holder[key] = spell(issue.path);
  } else if (
    issue.expected === "number" &&
    typeof value === "string" &&
    /^[+-]?\d+(\.\d+)?$/.test(value.trim())
  ) {
    holder[key] = Number(value);
  }
}
