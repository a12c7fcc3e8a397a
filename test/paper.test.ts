import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../packages/disk/src/testing/files.ts";
import { followManual } from "./follow-manual.ts";
import { hasLatex, hasPython } from "./prerequisites.ts";

test.skipIf(!hasPython || !hasLatex)(
  "the manual's walk goes from the example solver to a paper",
  async () => {
    const cwd = scratchFolder();
    const stdout = await followManual("paper.md", cwd);

    expect(stdout).toContain("The data cannot tell");
    expect(readFileSync(join(cwd, "table.tex"), "utf8")).toContain("ward4");
    const log = readFileSync(join(cwd, "paper.log"), "utf8");
    expect(log.match(/<use \w+\.pdf>/g)).toHaveLength(5);
    expect(log).toContain("Output written on paper.pdf");
  },
  300_000,
);
