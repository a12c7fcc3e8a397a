import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { InputError } from "../input-error.ts";
import type { ReadOptions } from "../reading/source.ts";

/** The text of the small ward's instance or solution. */
export function sample(name: "instance" | "solution"): string {
  return readFileSync(new URL(`../../../../test/fixtures/inputs/${name}.json`, import.meta.url), "utf8");
}

/** A sample with some values replaced, by paths such as "patients.0.gender". Undefined removes a key. */
export function edited(name: "instance" | "solution", changes: Record<string, unknown>): string {
  const document = JSON.parse(sample(name));
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split(".");
    keys.slice(0, -1).reduce((holder, key) => holder[key], document)[keys[keys.length - 1]] = value;
  }
  return JSON.stringify(document, null, 1);
}

/** A folder of the given files, which is removed when the calling test ends. */
export function folderWith(files: Record<string, Uint8Array | string> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "ihtc-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function fileWith(name: string, content: Uint8Array | string): string {
  return join(folderWith({ [name]: content }), name);
}

export function withWarnings<T>(read: (options: ReadOptions) => T): { result: T; warnings: string[] } {
  const warnings: string[] = [];
  return { result: read({ onWarning: (message) => warnings.push(message) }), warnings };
}

/** The message of the InputError that `action` must throw. */
export function refusal(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error("the input was accepted");
}
