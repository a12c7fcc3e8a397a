import type { ReadOptions } from "@ihtc/basics";
import { stringify } from "yaml";
import { z } from "zod";
import { parseDocument } from "./parse-document.ts";

export type ParamValue = number | boolean | string;

/** A solver's parameters, by name. */
export type ParamValues = Readonly<Record<string, ParamValue>>;

const NUMBER = /^([+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|0x[\da-f]+|0o[0-7]+)$/i;

const text = z
  .string()
  .max(1000)
  .refine((value) => !value.includes("\0"), "a value cannot hold a NUL character");

export const paramValue = z.union([z.number(), z.boolean(), text], {
  error: "expected one value, after a full name on one line, as in ward.startTemperature: 0.1",
});

/** Reads a plain map of parameters, in YAML or JSON. Values keep their spelling, so 1.0 is text. */
export function parseParams(bytes: Uint8Array, label: string, options: ReadOptions = {}): ParamValues {
  return parseDocument(bytes, label, z.record(z.string(), paramValue), {
    ...options,
    keepSpelling: () => true,
  });
}

/** What `parseParams` reads back as it was. */
export function formatParams(params: ParamValues, format: "yaml" | "json"): string {
  return format === "json" ? `${JSON.stringify(params, null, 2)}\n` : stringify(params);
}

/** The number or truth value that a text spells, or else the value itself. */
export function typedValue(value: ParamValue): ParamValue {
  if (typeof value !== "string") return value;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
  return NUMBER.test(value) && Number.isFinite(Number(value)) ? Number(value) : value;
}
