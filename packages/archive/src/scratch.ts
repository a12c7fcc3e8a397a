import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { explainingFileErrors } from "@ihtc/disk";
import { TOP_FILES } from "./layout.ts";

/** Gives `use` a path for an archive's database, in a temporary folder that is removed afterwards. */
export async function withDatabasePath<T>(use: (path: string) => T | Promise<T>): Promise<T> {
  const folder = explainingFileErrors(tmpdir(), "written", () =>
    mkdtempSync(join(tmpdir(), "ihtc-archive-")),
  );
  try {
    return await use(join(folder, TOP_FILES.database));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
