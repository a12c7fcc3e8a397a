import { existsSync } from "node:fs";
import { UsageError } from "./exit.ts";
import { note } from "./output.ts";

export const pageOption = {
  alias: "o",
  type: "string",
  demandOption: true,
  requiresArg: true,
  describe: "HTML file to write",
} as const;

export async function writePage(path: string, render: () => string): Promise<void> {
  const { assertWritable, writeFileAtomic } = await import("@ihtc/files");
  assertWritable(path);
  // A slip of the hand must not turn a solution or a database into a page.
  if (existsSync(path) && !/^\/dev\/|\.html?$/i.test(path)) {
    throw new UsageError(
      `${path} exists and is not a page, so it is left as it is. Name a file that ends in .html`,
    );
  }
  writeFileAtomic(path, render());
  note(`Wrote ${path}`);
}
