import { basename, dirname, normalize, resolve } from "node:path";
import { fillPlaceholders, InputError, placeholdersIn } from "@ihtc/basics";
import { chunksOf } from "@ihtc/disk";
import { findProgram, isExecutable, statFile } from "./command-files.ts";
import type { Config, PlanOptions, SweepBasis } from "./sweep.ts";

const SHELL = /^(ba|da|k|z)?sh$/;
const INTERPRETER = /^((ba|da|k|z)?sh|(python|pypy)[\d.]*|node|perl|ruby|julia|Rscript)$/;
const FIRST_LINE_BYTES = 512;

/** Refuses commands that cannot start here, unless another machine may do better. Nothing is run. */
export function checkCommands(sweep: SweepBasis, configs: readonly Config[], options: PlanOptions): void {
  const folder = dirname(sweep.source);
  const checked = new Set<string>();
  for (const { family, command, givenParams, files } of configs) {
    if (!command) continue;
    const filled = fillPlaceholders(command, givenParams);
    const key = JSON.stringify([family, filled[0], scriptOf(filled)]);
    if (checked.has(key)) continue;
    checked.add(key);

    const fault = commandFault(filled, folder);
    if (fault === undefined) continue;
    const isShipped = files.some(({ path }) => path === normalize(filled[0]));
    const failsEverywhere = isShipped && programFault(filled[0], resolve(folder, filled[0])) !== undefined;
    const message = `${sweep.source}: config "${family}": ${fault}`;
    if (failsEverywhere || !options.hasRemoteWorkers) throw new InputError(message);
    options.onWarning?.(`${message}. Until then, only workers on other machines can run it`);
  }
}

/** Why a command could not start in `folder` on this machine, and what to do. Undefined if it could. */
export function commandFault(command: readonly string[], folder: string): string | undefined {
  const [name] = command;
  if (placeholdersIn([name]).length > 0) return undefined;
  const path = findProgram(name, folder);
  if (path === undefined) return notFound(name, folder);
  return programFault(name, path) ?? interpreterFault(name, path, folder) ?? scriptFault(command, folder);
}

function notFound(name: string, folder: string): string {
  if (/\s/.test(name)) return `there is no program "${name}". Give each argument its own place in the list`;
  if (name.includes("/")) return `there is no file ${resolve(folder, name)}. Build it, or correct the path`;
  const advice = statFile(resolve(folder, name)) ? `Write ./${name} for the file in ${folder}` : "Install it";
  return `there is no program "${name}" on the PATH. ${advice}`;
}

/** What is wrong with the file itself, and so on any machine. */
function programFault(name: string, path: string): string | undefined {
  if (!isExecutable(path)) return `${name} is not executable. Run chmod +x ${path}`;
  const line = firstLine(path);
  if (line.startsWith("\ufeff#!")) return `${name} has a byte order mark before its #!. Save it without one`;
  return line.startsWith("#!") && line.endsWith("\r") ? windowsLineEnds(name) : undefined;
}

function interpreterFault(name: string, path: string, folder: string): string | undefined {
  const [, interpreter, argument] = /^#![ \t]*(\S+)[ \t]*(.*?)[ \t]*$/.exec(firstLine(path)) ?? [];
  if (interpreter === undefined) return undefined;
  const needed = [resolve(folder, interpreter)];
  if (basename(interpreter) === "env")
    needed.push(...(/^(?:-S\s*)?([\w./][^\s=]*)(?:\s|$)/.exec(argument)?.slice(1) ?? []));
  const missing = needed.find((program) => {
    const found = findProgram(program, folder);
    return found === undefined || !isExecutable(found);
  });
  return (
    missing &&
    `the first line of ${name} asks for ${missing}, which is not installed. Install it, or correct the line`
  );
}

function scriptFault(command: readonly string[], folder: string): string | undefined {
  const script = scriptOf(command);
  if (script === undefined) return undefined;
  const path = resolve(folder, script);
  if (!statFile(path)) return `there is no file ${path} for ${command[0]} to run. Correct the path`;
  return SHELL.test(basename(command[0])) && firstLine(path).endsWith("\r")
    ? windowsLineEnds(script)
    : undefined;
}

/** The file in a command such as `python3 solver.py` or `java -jar solver.jar`. */
export function scriptOf([program, ...args]: readonly string[]): string | undefined {
  const name = basename(program);
  const jar = name === "java" && args.includes("-jar") ? args[args.indexOf("-jar") + 1] : undefined;
  const script = INTERPRETER.test(name) ? args[0] : jar;
  return /^[^-{][^{]*\.(sh|bash|py|[cm]?js|pl|rb|jl|R|jar)$/.test(script ?? "") ? script : undefined;
}

function windowsLineEnds(name: string): string {
  return `${name} has Windows line ends (CRLF). Save it with Unix line ends (LF), as dos2unix does`;
}

/** Empty for a program that may be run but not read. */
function firstLine(path: string): string {
  try {
    const [start] = chunksOf(path, FIRST_LINE_BYTES);
    return start.toString().split("\n")[0];
  } catch {
    return "";
  }
}
