// What some tests need beyond Node. Such a test says `test.skipIf(!browserPath)`, and the run ends by saying why.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { officialData } from "./official-data.ts";

function findProgram(...names: string[]): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}

export const browserPath: string | undefined =
  process.env.CHROME_BIN || findProgram("chromium", "chromium-browser", "google-chrome");
export const hasGit: boolean = findProgram("git") !== undefined;
export const hasPython: boolean = findProgram("python3") !== undefined;
export const hasCompiler: boolean = process.platform === "linux" && findProgram("cc") !== undefined;
export const hasSshServer: boolean = Boolean(
  findProgram("ssh") && (findProgram("sshd") || existsSync("/usr/sbin/sshd")),
);
/** Some builds, such as conda's, need a libnode beside the program. `--ssh` cannot send those. */
export const canSendNode: boolean = !Reflect.get(process.config.variables, "node_shared");
export const hasCbc: boolean = findProgram("cbc") !== undefined;
export const hasLatex: boolean = findProgram("pdflatex") !== undefined;

/** A sentence for each that is missing. */
export const missingPrerequisites: string[] = [
  !officialData && "IHTC_DATA is not set, so there are no official instances and scores",
  !browserPath && "There is no browser: chromium is not on the PATH, and CHROME_BIN is not set",
  !hasGit && "git is not on the PATH",
  !hasPython && "python3 is not on the PATH",
  !hasCompiler && "There is no cc on Linux, with which to imitate a file system without locks",
  !hasSshServer && "ssh or sshd is not installed",
  !canSendNode && "This Node needs shared libraries of its own, so it cannot be sent to an ssh host",
  !hasCbc && "cbc is not on the PATH",
  !hasLatex && "pdflatex is not on the PATH",
  !existsSync("/proc/self/environ") &&
    "There is no /proc, in which to look for processes that a sweep has left",
].filter((sentence) => sentence !== false);
