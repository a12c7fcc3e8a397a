import { readFileSync } from "node:fs";

/** Set by the bundler. */
declare const BUNDLED_VERSION: string | undefined;

/** The version in the root package.json. */
export function version(): string {
  if (typeof BUNDLED_VERSION === "string") return BUNDLED_VERSION;
  return JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8")).version;
}
