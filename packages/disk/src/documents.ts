import type { ReadOptions } from "@ihtc/basics";
import type { ParamValues } from "@ihtc/formats";
import { type DocumentOptions, parseDocument, parseParams } from "@ihtc/formats/documents";
import type { z } from "zod";
import { readFileBytes } from "./read-file.ts";

/** Reads a YAML or JSON file and checks it against `schema`. */
export function readDocument<T>(path: string, schema: z.ZodType<T>, options: DocumentOptions = {}): T {
  return parseDocument(readFileBytes(path), path, schema, options);
}

/** Reads a file that holds a plain map of parameters. */
export function readParams(path: string, options: ReadOptions = {}): ParamValues {
  return parseParams(readFileBytes(path), path, options);
}
