import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../disk/src/testing/files.ts";
import { usableCores } from "./usable-cores.ts";

const v1 = (folder, quota) => ({
  [`${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
  [`${folder}/cpu.cfs_period_us`]: "100000\n",
});

test.each([
  ["no cgroups", "", {}, 64],
  ["no quota", "0::/job\n", { "job/cpu.max": "max 100000\n" }, 64],
  ["a container's quota", "0::/\n", { "cpu.max": "400000 100000\n" }, 4],
  [
    "a parent's tighter quota",
    "0::/a/b\n",
    { "a/b/cpu.max": "800000 100000\n", "a/cpu.max": "125000 50000\n" },
    2,
  ],
  ["less than a core", "0::/\n", { "cpu.max": "50000 100000\n" }, 1],
  ["a quota beyond the cores", "0::/\n", { "cpu.max": "9900000 100000\n" }, 64],
  ["no quota in version 1", "1:cpu:/job\n", v1("cpu/job", -1), 64],
  ["a quota in version 1", "3:cpuset:/other\n1:cpu:/job\n0::/\n", v1("cpu/job", 300_000), 3],
  ["a container's quota in version 1", "4:cpu,cpuacct:/docker/1f\n", v1("cpu,cpuacct", 200_000), 2],
])("the usable cores of 64, with %s", (_, groups, files, cores) => {
  const root = scratchFolder();
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  write("proc/self/cgroup", groups);
  for (const [path, text] of Object.entries(files)) write(`sys/fs/cgroup/${path}`, text);
  expect(usableCores(root, 64)).toBe(cores);
});
