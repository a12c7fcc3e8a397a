import { normalize, resolve } from "node:path";
import { distinct } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import type { CodeFile } from "@ihtc/store";
import { findProgram, hashFile, statFile } from "./command-files.ts";
import type { Config, Program } from "./sweep.ts";

/** Marks a program that is found on the PATH, and that each machine has its own copy of. */
export const ON_PATH = "$PATH/";

/** Where a line for a shell sends output. */
const REDIRECTION = />\s*["']?([^\s"';&|<>()]+)/g;
/** What may come before or after a path: in a line for a shell, in --option=path, and in a list of paths. */
const SEPARATORS = /[\s"'=:,;&|<()]+/;
const PROGRAM_NAME = /^[a-z][\w.+-]*$/i;
/** Files whose content is the state of the machine. */
const VOLATILE = /^\/(proc|sys|dev)\//;

/** Gives a command's identity. What it has seen of a file holds for every later command. */
export type Identify = (command: readonly string[]) => Program;

/** For commands that run in `folder` with these `files`, and whose parameters are filled in. */
export function programIdentifier(folder: string, files: readonly CodeFile[]): Identify {
  const shipped = Object.fromEntries(files.map((file) => [file.path, file.sha256]));
  const seen = new Map<string, string | undefined>();
  const hashOf = (path: string): string | undefined => {
    if (!seen.has(path)) seen.set(path, hashAt(path, folder));
    return seen.get(path);
  };
  return (command) => {
    const named = pathsIn(command).flatMap((path) => (hashOf(path) ? [[path, hashOf(path)]] : []));
    return { ...Object.fromEntries(named), ...shipped };
  };
}

/** What stands for a command in `solver_build`. Null if none of its files is on this machine. */
export function programBuild(program: Program | null): string | null {
  const files = Object.entries(program ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
  return files.length === 0 ? null : sha256(JSON.stringify(files)).slice(0, 12);
}

/** The paths of a command's files, without the programs that it finds on the PATH. */
export function ownFiles(program: Program): string[] {
  return Object.keys(program).filter((path) => !path.startsWith(ON_PATH));
}

/** The files that a worker must have by itself, and just as they are here. */
export function unshippedFiles({ program, files }: Pick<Config, "program" | "files">): Program {
  const shipped = new Set(files.map((file) => file.path));
  return Object.fromEntries(
    Object.entries(program ?? {}).filter(([path]) => !shipped.has(path) && !path.startsWith(ON_PATH)),
  );
}

/** What a command's first word is called in its identity. */
export function programPath(name: string): string {
  return name.includes("/") ? normalize(name) : ON_PATH + name;
}

/** The program, and every part of an argument that might be the path of an input. */
function pathsIn([program, ...args]: readonly string[]): string[] {
  const outputs = args.flatMap((argument) =>
    [...argument.matchAll(REDIRECTION)].map(([, path]) => normalize(path)),
  );
  const partsOf = (text: string) => [text, text.slice(text.indexOf("=") + 1), ...text.split(SEPARATORS)];
  const parts = args.flatMap(partsOf).filter(Boolean);
  const modules = parts.flatMap((part, at) => (parts[at - 1] === "-m" ? pythonFiles(part) : []));
  const inputs = [...parts, ...modules]
    .map(normalize)
    .filter((path) => !path.endsWith(".log") && !outputs.includes(path));
  // A program of the system may only wrap the real one, as in `timeout 60 solver`.
  const wrapped = program.includes("/") ? [] : parts.filter((part) => PROGRAM_NAME.test(part));
  return distinct([...[program, ...wrapped].map(programPath), ...inputs]);
}

/** What `python3 -m name` may run. */
function pythonFiles(name: string): string[] {
  const path = name.replaceAll(".", "/");
  return /^\w/.test(name) ? [`${path}.py`, `${path}/__main__.py`] : [];
}

export function hashAt(path: string, folder: string): string | undefined {
  const file = path.startsWith(ON_PATH)
    ? findProgram(path.slice(ON_PATH.length), folder)
    : resolve(folder, path);
  // An empty file is no part of a solver, but one that waits for its output.
  return file && statFile(file)?.size && !VOLATILE.test(file) ? hashFile(file) : undefined;
}
