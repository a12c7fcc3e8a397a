import { safeFileName } from "@ihtc/disk";
import type { ScoredRun } from "@ihtc/store";

/** The files at the top of an archive. */
export const TOP_FILES = {
  readme: "README.md",
  manifest: "archive.json",
  hashes: "SHA256SUMS",
  database: "results.db",
} as const;

/** What `TOP_FILES.manifest` holds. A change to the paths or the CSV files of an archive needs a new `format`. */
export interface Manifest {
  readonly format: 1;
  /** The version of ihtc that made it. */
  readonly ihtc: string;
}

const LONGEST_NAME = 60;

/** Makes paths from users' names. They stay inside the archive, and differ even on a disk that ignores case. */
export class ArchivePaths {
  private readonly paths = new Map<string, string>();
  private readonly taken = new Set<string>();

  /** The same folder, name and `key` always give the same path. */
  child(folder: string, name: string, key = ""): string {
    const identity = JSON.stringify([folder, name, key]);
    const known = this.paths.get(identity);
    if (known !== undefined) return known;
    const first = `${folder}/${[...safeFileName(name)]
      .slice(0, LONGEST_NAME)
      .join("")
      .replace(/^\.|[. ]$/g, "_")}`;
    let path = first;
    for (let count = 2; this.taken.has(path.toLowerCase()); count++) path = `${first}~${count}`;
    this.taken.add(path.toLowerCase());
    this.paths.set(identity, path);
    return path;
  }

  instance(sweep: string, instance: string): string {
    return `${this.child(this.child("instances", sweep), instance)}.json`;
  }

  solution({
    sweep,
    config,
    instance,
    seed,
  }: Pick<ScoredRun, "sweep" | "config" | "instance" | "seed">): string {
    const folder = `${this.child(this.child("solutions", sweep), config)}/seed${Number(seed)}`;
    return `${folder}/sol_${this.instance(sweep, instance).split("/")[2]}`;
  }
}
