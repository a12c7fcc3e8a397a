// Which processors this process may use. Linux says so in /proc and /sys, which tests give another `root`.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { groupBy } from "@ihtc/basics";

/**
 * How many threads this process can keep busy. Node's own count is used only where Linux gives none: Node 20
 * ignores a cgroup's quota, and some later versions misread it and report too few.
 */
export function usableCores(root = "/", countOfNode: number = availableParallelism()): number {
  const processors = allowedProcessors(root).length || countOfNode;
  return Math.max(1, Math.floor(Math.min(processors, ...cgroupQuotas(root))));
}

/** The numbers of the allowed processors, by physical core: hyperthread siblings are together. Empty except on Linux. */
export function physicalCores(root = "/"): number[][] {
  const siblingsOf = (processor: number): string =>
    read(root, `sys/devices/system/cpu/cpu${processor}/topology/thread_siblings_list`) || String(processor);
  return [...groupBy(allowedProcessors(root), siblingsOf).values()];
}

function allowedProcessors(root: string): number[] {
  const allowed = numbersIn(/^Cpus_allowed_list:(.*)$/m.exec(read(root, "proc/self/status"))?.[1] ?? "");
  // A virtual machine may allow processors that it has not got.
  const online = new Set(numbersIn(read(root, "sys/devices/system/cpu/online")));
  return online.size > 0 ? allowed.filter((processor) => online.has(processor)) : [];
}

/** From a list such as "0-3,8". */
function numbersIn(list: string): number[] {
  return [...list.matchAll(/(\d+)(?:-(\d+))?/g)].flatMap(([, first, last = first]) =>
    Array.from({ length: Number(last) - Number(first) + 1 }, (_, at) => Number(first) + at),
  );
}

/** In cores. A quota on any parent group applies too. A container sees its own group as the top one. */
function cgroupQuotas(root: string): number[] {
  const top = join(root, "sys/fs/cgroup");
  const groups = [...read(root, "proc/self/cgroup").matchAll(/^\d+:([^:]*):(\/.*)$/gm)];
  const quotas = groups.flatMap(([, controllers, group]) => {
    if (controllers === "") return withParents(group).map((path) => quotaOfVersion2(join(top, path)));
    if (!includesCpu(controllers) || !existsSync(top)) return [];
    // The folder may list the controllers in another order than /proc does.
    const folders = readdirSync(top).filter(includesCpu);
    return folders.flatMap((folder) =>
      withParents(group).map((path) => quotaOfVersion1(join(top, folder, path))),
    );
  });
  // No quota reads as "max", -1 or nothing.
  return quotas.filter((quota) => quota > 0);
}

function includesCpu(controllers: string): boolean {
  return controllers.split(",").includes("cpu");
}

function quotaOfVersion1(folder: string): number {
  return Number(read(folder, "cpu.cfs_quota_us")) / Number(read(folder, "cpu.cfs_period_us"));
}

function quotaOfVersion2(folder: string): number {
  const [quota, period] = read(folder, "cpu.max").split(" ");
  return Number(quota) / Number(period);
}

function withParents(path: string): string[] {
  return path.split("/").map((_, depth, names) => names.slice(0, depth + 1).join("/"));
}

/** Empty if the file cannot be read. */
function read(folder: string, file: string): string {
  try {
    return readFileSync(join(folder, file), "utf8");
  } catch {
    return "";
  }
}
