import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { ReadOptions } from "@ihtc/basics";
import { onTestFinished } from "vitest";

/** A folder of the given files, which is removed when the calling test ends. */
export function scratchFolder(files: Record<string, Uint8Array | string> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), "ihtc-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function scratchFile(name: string, content: Uint8Array | string): string {
  return join(scratchFolder({ [name]: content }), name);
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
    if (isRefusal(error)) return error.message;
    throw error;
  }
  throw new Error("the input was accepted");
}

/** By name, since other packages throw the built class, and this one's tests that of the source. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof Error && error.name === "InputError";
}
