import type { z } from "zod";
import { readFileBytes } from "../disk/read-file.ts";
import { InputError } from "../input-error.ts";
import { type ReadOptions, Source } from "../text/source.ts";
import { decodeText } from "../text/text.ts";
import { parseJson } from "./json.ts";
import { describeIssue, type Issue, specificIssues, valueAt } from "./schema-issues.ts";
import { type Parsed, parseYaml } from "./yaml.ts";

const MOST_REPORTED = 5;

/** Reads a YAML or JSON file and checks it against `schema`. Unknown keys of strict objects get a suggestion. */
export function readDocument<T>(path: string, schema: z.ZodType<T>, options: ReadOptions = {}): T {
  const source = new Source(path);
  const parsed = parse(decodeText(readFileBytes(path), source), source);
  if (parsed.value === null) source.fail("the file is empty, apart from comments");

  let result = schema.safeParse(parsed.value);
  if (!result.success) {
    for (const issue of specificIssues(result.error.issues)) retype(parsed, issue);
    result = schema.safeParse(parsed.value);
  }
  if (!result.success) {
    const issues = specificIssues(result.error.issues);
    // A misspelt key also leaves the right one missing, and is the better thing to report.
    const unknownKeys = issues.filter(({ code }) => code === "unrecognized_keys");
    const reported = (unknownKeys.length > 0 ? unknownKeys : issues).slice(0, MOST_REPORTED);
    throw new InputError(
      reported.map((issue) => `${path}: ${describeIssue(issue, parsed, schema)}`).join("\n"),
    );
  }
  source.reportWarnings(options);
  return result.data;
}

function parse(text: string, source: Source): Parsed {
  if (!/^\s*[{[]/.test(text)) return parseYaml(text, source);
  try {
    return { value: parseJson(text, source) };
  } catch (error) {
    if (/\.json$/i.test(source.label)) throw error;
    return parseYaml(text, source);
  }
}

/** YAML guesses types from spelling: `name: 2024` is meant as text, and `timeLimit: "60"` as a number. */
function retype(parsed: Parsed, issue: Issue): void {
  const key = issue.path.at(-1);
  if (issue.code !== "invalid_type" || key === undefined) return;
  const value = valueAt(parsed.value, issue.path);
  const holder = valueAt(parsed.value, issue.path.slice(0, -1)) as Record<PropertyKey, unknown>;
  if (issue.expected === "string" && (typeof value === "number" || typeof value === "boolean")) {
    holder[key] = parsed.textOf?.(issue.path) ?? String(value);
  } else if (
    issue.expected === "number" &&
    typeof value === "string" &&
    /^[+-]?\d+(\.\d+)?$/.test(value.trim())
  ) {
    holder[key] = Number(value);
  }
}
