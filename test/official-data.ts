import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

const PARTS = ["instances", "solutions", "archives", "results"].map((part) => `ihtc2024/${part}`);

/** Whether $IHTC_DATA is set. Tests that need the official data use `describe.skipIf(!officialData)`. */
export const officialData: boolean = Boolean(process.env.IHTC_DATA);

/** Such as `officialPath("ihtc2024/instances/i01.json")`. */
export function officialPath(...parts: string[]): string {
  return join(resolve(process.env.IHTC_DATA ?? ""), ...parts);
}

/** Vitest's global set-up. A folder that is named but wrong stops the run, where skipping would hide the slip. */
export function setup(): void {
  const missing = [...PARTS, "conformance"].filter((part) => !existsSync(officialPath(part)));
  if (!officialData || missing.length === 0) return;
  throw new Error(
    `IHTC_DATA names ${officialPath()}, which has no ${missing.join(", ")}. Correct it, or unset it`,
  );
}
