import { execFileSync } from "node:child_process";
import { copyFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openForReading } from "@ihtc/store";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { hasCompiler } from "../../../../test/prerequisites.ts";
import { ihtc } from "../testing/run-cli.ts";

const RELEASED = new URL("../../../../test/fixtures/released/3c86e08/results.db", import.meta.url);

function folderWithDatabase() {
  const cwd = scratchFolder();
  copyFileSync(RELEASED, join(cwd, "a.db"));
  return cwd;
}

test("a delete beside a reader says that it freed nothing, and its advice frees the space", async () => {
  const cwd = folderWithDatabase();
  const size = () => statSync(join(cwd, "a.db")).size;
  await ihtc(["db", "note", "--db=a.db", "--sweep=study", "upgraded"], { cwd });
  const before = size();
  const reader = openForReading(join(cwd, "a.db"));
  reader.exec("BEGIN; SELECT count(*) FROM runs");

  const deletion = await ihtc(["db", "delete", "--db=a.db", "--sweep=study", "--yes"], { cwd });
  expect(deletion.status).toBe(0);
  expect(deletion.stderr).toMatch(/not made smaller: another program.*ihtc db shrink/);
  reader.close();
  expect((await ihtc(["db", "shrink", "--db=a.db"], { cwd })).status).toBe(0);
  expect(size()).toBeLessThan(before);
});

/** A library that makes every request for a file lock fail with the error. */
function withoutLocks(error) {
  const folder = scratchFolder();
  const failing = (name) => `int ${name}(int fd, int command, void *argument) {
    if (command == F_SETLK || command == F_GETLK) { errno = ${error}; return -1; }
    return syscall(SYS_fcntl, fd, command, argument); }`;
  const headers = ["errno.h", "linux/fcntl.h", "sys/syscall.h", "unistd.h"].map(
    (name) => `#include <${name}>`,
  );
  writeFileSync(join(folder, "a.c"), [...headers, failing("fcntl"), failing("fcntl64")].join("\n"));
  execFileSync("cc", ["-shared", "-fPIC", "-o", "a.so", "a.c"], { cwd: folder });
  return { ...process.env, LD_PRELOAD: join(folder, "a.so") };
}

test.skipIf(!hasCompiler).each(["ENOLCK", "ENOSYS"])(
  "a file system whose locks fail with %s is named as the cause",
  async (error) => {
    const [cwd, env] = [folderWithDatabase(), withoutLocks(error)];
    writeFileSync(join(cwd, "costs.csv"), "instance,cost\ni01,3900\n");
    for (const command of ["query --db=a.db", "import costs.csv --sweep=x --db=new.db"]) {
      const { status, stderr } = await ihtc(command.split(" "), { cwd, env });
      expect([status, stderr]).toEqual([2, expect.stringContaining("cannot lock files")]);
    }
    expect(readdirSync(cwd)).toEqual(["a.db", "costs.csv"]);
  },
);
