import { spawnSync } from "node:child_process";
import { dirname, isAbsolute, resolve } from "node:path";
import { distinct } from "@ihtc/basics";

const DIRTY = "-dirty";
const SHORT_LENGTH = 7;

/**
 * The commit of the git checkout that holds a command's files, or else `folder`. It ends in "-dirty" if a
 * tracked file has changed, or one of the command's files is not tracked. Null if there is no checkout, or no git.
 */
export function findGitCommit(folder: string, paths: readonly string[] = []): string | null {
  // An absolute path is more often an interpreter than the solver.
  const files = paths
    .toSorted((a, b) => Number(isAbsolute(a)) - Number(isAbsolute(b)))
    .map((path) => resolve(folder, path));
  for (const place of distinct([...files.slice(0, 1).map(dirname), folder])) {
    const commit = git(place, "rev-parse", "--verify", "HEAD");
    if (!commit) continue;
    const changed = git(place, "status", "--porcelain", "--untracked-files=no");
    const below = files.filter((file) => file.startsWith(`${place}/`));
    const untracked =
      below.length > 0 && git(place, "ls-files", "--others", "--exclude-standard", "--", ...below);
    return changed || untracked ? commit + DIRTY : commit;
  }
  return null;
}

/** As git shows it, such as "3f2a91c" or "3f2a91c-dirty". */
export function shortCommit(commit: string): string {
  return commit.slice(0, SHORT_LENGTH) + (commit.endsWith(DIRTY) ? DIRTY : "");
}

function git(folder: string, ...args: string[]): string | undefined {
  // A checkout's settings can name a program for git to start, which reading a sweep file must not do.
  const options = ["-c", "core.fsmonitor=false", "--no-optional-locks", "--literal-pathspecs"];
  const { status, stdout } = spawnSync("git", [...options, ...args], { cwd: folder, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}
