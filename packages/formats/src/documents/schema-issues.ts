import { closestName, show } from "@ihtc/basics";
import type { z } from "zod";
import type { Parsed, Path } from "./yaml.ts";

export type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  array: "a list",
  boolean: "true or false",
  int: "a whole number",
  number: "a number",
  object: "a set of keys and values",
  record: "a set of keys and values",
  string: "text",
  tuple: "a list",
};

/** Where a value fits no alternative of a union, keeps the issues of the one that it was evidently meant as. */
export function specificIssues(issues: readonly Issue[]): Issue[] {
  return issues.flatMap((issue) => {
    if (issue.code !== "invalid_union") return [issue];
    const rightType = issue.errors.filter((alternative) => !alternative.some(isWrongType));
    const [nearest] = rightType.toSorted((a, b) => a.length - b.length);
    if (!nearest) return [issue];
    return specificIssues(nearest.map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] })));
  });
}

/** Such as `line 4: configs[1].name is missing`. */
export function describeIssue(issue: Issue, parsed: Parsed, schema: z.core.$ZodType): string {
  const unknownKey = issue.code === "unrecognized_keys" ? issue.keys[0] : undefined;
  const place = parsed.placeOf?.(unknownKey === undefined ? issue.path : [...issue.path, unknownKey]);
  const cause =
    unknownKey === undefined
      ? `${formatPath(issue.path)}${describeValue(issue, valueAtPath(parsed.value, issue.path))}`
      : describeUnknownKey(unknownKey, issue.path, keysAt(schema, issue.path));
  return place ? `${place}: ${cause}` : cause;
}

export function valueAtPath(root: unknown, path: Path): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], root);
}

function isWrongType(issue: Issue): boolean {
  if (issue.path.length > 0) return false;
  if (issue.code === "invalid_union")
    return issue.errors.every((alternative) => alternative.some(isWrongType));
  return issue.code === "invalid_type" && issue.expected !== "int";
}

function describeUnknownKey(key: string, path: Path, known: readonly string[]): string {
  const closest = closestName(key, known);
  const help = closest ? `did you mean ${show(closest)}?` : `the keys are ${known.join(", ")}`;
  return `unknown key ${show(key)}${path.length > 0 ? ` in ${formatPath(path)}` : ""}; ${help}`;
}

function describeValue(issue: Issue, value: unknown): string {
  // Zod's own messages start so; any other is the schema's, and says it better.
  const isDefault = /^(Invalid|Too (small|big))/.test(issue.message);
  const expected = isDefault ? expectation(issue) : undefined;
  if (value === undefined && isDefault) return ` is missing${expected ? `; it must be ${expected}` : ""}`;
  if (!expected) return `: ${issue.message}`;
  const isEmpty = value === null || (Array.isArray(value) && value.length === 0);
  return ` is ${isEmpty ? "empty" : show(value)}, but must be ${expected}`;
}

function expectation(issue: Issue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return TYPE_NAMES[issue.expected] ?? issue.expected;
    case "invalid_value":
      return issue.values.map(show).join(" or ");
    case "invalid_union":
      return [...new Set(issue.errors.flat().map(expectation))].filter(Boolean).join(" or ") || undefined;
    case "too_small":
      return bounded(issue.origin, issue.inclusive === false ? "more than" : "at least", issue.minimum);
    case "too_big":
      return bounded(issue.origin, issue.inclusive === false ? "less than" : "at most", issue.maximum);
    default:
      return undefined;
  }
}

function bounded(origin: string, relation: string, bound: number | bigint): string {
  const plural = bound === 1 ? "" : "s";
  if (origin === "array") return `a list of ${relation} ${bound} item${plural}`;
  return origin === "string" ? `${relation} ${bound} character${plural} long` : `${relation} ${bound}`;
}

function formatPath(path: Path): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
  return steps.join("").replace(/^\./, "") || "the document";
}

/** The keys that the schema allows in the object at `path`. */
function keysAt(schema: z.core.$ZodType | undefined, path: Path): string[] {
  if (!schema) return [];
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case "object":
      return path.length === 0 ? Object.keys(def.shape) : keysAt(def.shape[String(path[0])], path.slice(1));
    case "array":
      return keysAt(def.element, path.slice(1));
    case "record":
      return keysAt(def.valueType, path.slice(1));
    case "union":
      return [...new Set(def.options.flatMap((option) => keysAt(option, path)))];
    case "pipe":
      return [...keysAt(def.in, path), ...keysAt(def.out, path)];
    default:
      return "innerType" in def ? keysAt(def.innerType, path) : [];
  }
}
