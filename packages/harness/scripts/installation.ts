import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { solverBuild } from "@ihtc/solver";
import { CHECKOUT } from "./trial.ts";

/** A worker's own folder in the soak test, with a copy of ihtc and of the sweep's files. */
export class Installation {
  private readonly folder: string;

  constructor(name: string, files: readonly string[]) {
    this.folder = resolve(name);
    for (const path of ["dist", "package.json"])
      cpSync(join(CHECKOUT, path), join(name, path), { recursive: true });
    symlinkSync(join(CHECKOUT, "node_modules"), join(name, "node_modules"));
    for (const path of files) cpSync(path, join(name, path));
  }

  /** The arguments that run this copy in its folder. */
  ihtc(...args: string[]): string[] {
    return ["env", `--chdir=${this.folder}`, process.execPath, join(this.folder, "dist/main.js"), ...args];
  }

  /** Changes a file, and returns the function that changes it back. */
  edit(path: string, change: (text: string) => string): () => void {
    const file = join(this.folder, path);
    const before = readFileSync(file, "utf8");
    writeFileSync(file, change(before));
    return () => writeFileSync(file, before);
  }

  /** Gives the solver another build, as a change of its code would. Returns the function that undoes it. */
  rebuild(): () => void {
    const undos = readdirSync(join(this.folder, "dist"))
      .map((name) => join("dist", name))
      .filter((path) => path.endsWith(".js") && readFileSync(join(this.folder, path)).includes(solverBuild))
      .map((path) => this.edit(path, (text) => text.replaceAll(solverBuild, "0".repeat(solverBuild.length))));
    return () => {
      for (const undo of undos) undo();
    };
  }
}
