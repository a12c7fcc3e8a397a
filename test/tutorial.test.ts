import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ihtc } from "../apps/cli/src/testing/run-cli.ts";
import { scratchFolder } from "../packages/disk/src/testing/files.ts";
import { formatZip, listZip } from "../packages/formats/dist/zip/index.js";
import { followManual } from "./follow-manual.ts";
import { hasGit, hasPython } from "./prerequisites.ts";

test.skipIf(!hasGit || !hasPython)(
  "the tutorial runs as written, and its archive needs nothing else",
  async () => {
    const [home, cwd] = [scratchFolder(), scratchFolder()];
    writeFileSync(join(home, "gitconfig"), "[user]\nname = test\nemail = test@example.org\n");
    const output = await followManual("tutorial.md", home, { GIT_CONFIG_GLOBAL: join(home, "gitconfig") });
    expect(output).toMatch(/greedy@[0-9a-f]{7} .*greedy@both .*Scored 18 solutions again.*Found no fault/s);

    renameSync(join(home, "supplement.zip"), join(cwd, "supplement.zip"));
    rmSync(join(home, "mysolver"), { recursive: true });
    const repeated = await ihtc(["verify", "supplement.zip", "--rerun=1", "--allow-commands", "--json"], {
      cwd,
    });
    expect(JSON.parse(repeated.stdout)).toMatchObject({
      checked: 18,
      faults: [],
      reruns: [{ cost: expect.any(Number) }],
    });

    const entries = listZip(readFileSync(join(cwd, "supplement.zip")), "supplement.zip");
    const files = new Map(entries.map(({ name, read }) => [name, Buffer.from(read())]));
    expect(Buffer.concat([...files.values()]).includes(home)).toBe(false);
    const edited = [
      "runs.csv",
      "solutions/study/greedy/seed1/sol_ward1.json",
      "code/study/greedy@both/solver.py",
    ];
    for (const name of edited) files.set(name, Buffer.from(String(files.get(name)).replace(/\d/, "7")));
    writeFileSync(join(cwd, "edited.zip"), formatZip(files));
    const { status, stdout } = await ihtc(["verify", "edited.zip"], { cwd });
    expect(status).toBe(1);
    for (const name of edited) expect(stdout).toContain(`${name}: differs from the database`);
  },
  180_000,
);
