import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

const folder = resolve(process.env.IHTC_DATA ?? "");

/** Whether $IHTC_DATA holds the official data. Tests that need it use `describe.skipIf(!officialData)`. */
export const officialData: boolean = Boolean(process.env.IHTC_DATA) && existsSync(join(folder, "ihtc2024"));

/** Such as `officialPath("ihtc2024/instances/i01.json")`. */
export function officialPath(...parts: string[]): string {
  return join(folder, ...parts);
}
