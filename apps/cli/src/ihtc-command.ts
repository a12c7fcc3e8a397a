import { realpathSync } from "node:fs";

/** What starts this same ihtc in another process. */
export function ihtcCommand(): string[] {
  return [process.execPath, realpathSync(process.argv[1])];
}
