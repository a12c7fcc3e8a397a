import { join } from "node:path";

/** The files of a run's scratch folder. Their names are fixed: nothing from the wire becomes a path. */
export function runFiles(
  folder: string,
): Record<"job" | "instance" | "solution" | "replay" | "search", string> {
  return {
    job: join(folder, "job.json"),
    instance: join(folder, "instance.json"),
    solution: join(folder, "solution.json"),
    replay: join(folder, "replay.json"),
    search: join(folder, "search.json"),
  };
}
