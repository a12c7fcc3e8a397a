import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "./testing/files.ts";
import { physicalCores, usableCores } from "./usable-cores.ts";

const v1 = (folder, quota) => ({
  [`${folder}/cpu.cfs_quota_us`]: `${quota}\n`,
  [`${folder}/cpu.cfs_period_us`]: "100000\n",
});

function rootWith(files) {
  const root = scratchFolder();
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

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
  [
    "controllers in another order than their folder",
    "4:cpuacct,cpu:/job\n",
    v1("cpu,cpuacct/job", 500_000),
    5,
  ],
])("the usable cores of 64, with %s", (_, groups, files, cores) => {
  const cgroups = Object.entries(files).map(([path, text]) => [`sys/fs/cgroup/${path}`, text]);
  expect(usableCores(rootWith({ "proc/self/cgroup": groups, ...Object.fromEntries(cgroups) }), 64)).toBe(
    cores,
  );
});

const siblings = (processor, list) => ({
  [`sys/devices/system/cpu/cpu${processor}/topology/thread_siblings_list`]: `${list}\n`,
});
const machine = {
  "proc/self/status": "Name:\tnode\nCpus_allowed_list:\t0-1,4,6-127\n",
  "sys/devices/system/cpu/online": "0-7\n",
  ...{ ...siblings(0, "0,4"), ...siblings(4, "0,4"), ...siblings(1, "1,5") },
};

test("the allowed processors that are online count, whatever Node says", () => {
  expect([1, 128].map((countOfNode) => usableCores(rootWith(machine), countOfNode))).toEqual([5, 5]);
});

test("hyperthread siblings are one physical core", () => {
  expect(physicalCores(rootWith(machine))).toEqual([[0, 4], [1], [6], [7]]);
});
