import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";

/** The cores that this process may keep busy. Node 20 does not heed the CPU quota that a container may have. */
export function usableCores(root = "/", cores: number = availableParallelism()): number {
  const read = (...path: string[]): string => {
    try {
      return readFileSync(join(root, ...path), "utf8");
    } catch {
      return "";
    }
  };
  const quotas = [...read("proc/self/cgroup").matchAll(/^\d+:(|(?:.*,)?cpu(?:,.*)?):(\/.*)$/gm)].flatMap(
    ([, controllers, group]) =>
      // A quota anywhere above the group binds it too. A container sees its own group as the top one.
      withAncestors(group).map((path) => {
        const folder = join("sys/fs/cgroup", controllers, path);
        const [quota, period] = controllers
          ? [read(folder, "cpu.cfs_quota_us"), read(folder, "cpu.cfs_period_us")]
          : read(folder, "cpu.max").split(" ");
        return Number(quota) / Number(period);
      }),
  );
  // No quota reads as "max", -1 or nothing.
  return Math.max(1, Math.floor(Math.min(cores, ...quotas.filter((quota) => quota > 0))));
}

function withAncestors(path: string): string[] {
  return path.split("/").map((_, depth, names) => names.slice(0, depth + 1).join("/"));
}
