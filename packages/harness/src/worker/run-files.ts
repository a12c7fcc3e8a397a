import { join } from "node:path";

export type RunFiles = Record<
  "folder" | "job" | "instance" | "solution" | "replay" | "search" | "build" | "shipped",
  string
>;

/** What a run's scratch folder holds. Names from the wire are used only below `shipped`. */
export function runFiles(folder: string): RunFiles {
  return {
    folder,
    job: join(folder, "job.json"),
    instance: join(folder, "instance.json"),
    solution: join(folder, "solution.json"),
    replay: join(folder, "replay.json"),
    search: join(folder, "search.json"),
    build: join(folder, "build.txt"),
    shipped: join(folder, "files"),
  };
}
