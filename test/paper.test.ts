import { execFile } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { cliPath } from "../apps/cli/src/testing/run-cli.ts";
import { scratchFolder } from "../packages/disk/src/testing/files.ts";
import { hasLatex, hasPython } from "./prerequisites.ts";

test.skipIf(!hasPython || !hasLatex)(
  "the manual's walk goes from the example solver to a paper",
  async () => {
    const cwd = scratchFolder();
    cpSync(new URL("../examples", import.meta.url), join(cwd, "examples"), { recursive: true });
    const page = readFileSync(new URL("../docs/paper.md", import.meta.url), "utf8");
    const blocks = [...page.matchAll(/```sh\n(.*?)```/gs)].map(([, commands]) => commands);
    const script = ['ihtc() { node "$IHTC" "$@"; }', ...blocks].join("\n");
    const { stdout } = await promisify(execFile)("sh", ["-ec", script], {
      cwd,
      env: { ...process.env, IHTC: cliPath },
    });

    expect(stdout).toContain("The data cannot tell");
    expect(readFileSync(join(cwd, "table.tex"), "utf8")).toContain("ward4");
    const log = readFileSync(join(cwd, "paper.log"), "utf8");
    expect(log.match(/<use \w+\.pdf>/g)).toHaveLength(5);
    expect(log).toContain("Output written on paper.pdf");
  },
  300_000,
);
