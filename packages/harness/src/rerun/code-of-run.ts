// Which command and files repeat a stored run.

import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, normalize, resolve } from "node:path";
import { fillPlaceholders, InputError, shellWords, withPlace } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { readDocument } from "@ihtc/disk/documents";
import { type CodeFile, loadCode, loadCodeFile, type RunSetup, type Store } from "@ihtc/store";
import { z } from "zod";
import { ownFiles, programBuild, programIdentifier } from "../plan/program.ts";
import { readShippedFiles } from "../plan/shipped-files.ts";
import { solverKeys } from "../plan/spec.ts";
import type { Program } from "../plan/sweep.ts";
import { isVersionOf } from "../plan/versions.ts";

export interface RunCode {
  /** With its placeholders. */
  readonly command: readonly string[];
  readonly files: readonly CodeFile[];
  /** What the files that are not among `files` must be. */
  readonly program: Program;
}

export const TRY_CURRENT = "--current runs today's code";

const REPLAY_FILE = "replay.json";

/** The part of a sweep file or a tuning file that names code. */
const codeSchema = z.object({
  files: solverKeys.files,
  configs: z.array(z.object({ name: z.string(), files: solverKeys.files })).optional(),
});

/** A run of our own solver as `ihtc solve`. Only its replay record repeats a run that had a time limit. */
export function ourSolver(ihtc: readonly string[], { run, config }: RunSetup, replay?: Buffer): RunCode {
  const solve = [...ihtc, "solve", "{instance}", "-o", "{output}"];
  if (replay) {
    const file = { path: REPLAY_FILE, sha256: sha256(replay), executable: false, bytes: replay };
    return { command: [...solve, "--replay", REPLAY_FILE], files: [file], program: {} };
  }
  const budget = config.timeLimit === null ? `--moves=${config.moves}` : `--time-limit=${config.timeLimit}`;
  const params = Object.entries(config.givenParams).map(([name, value]) => `--param=${name}=${value}`);
  return {
    command: [...solve, `--seed=${run.seed}`, budget, `--threads=${config.threads}`, ...params],
    files: [],
    program: {},
  };
}

/** The code that a command's run had. */
export function storedCode(db: Store, { run, config, code, build }: RunSetup): RunCode {
  return withPlace(`run ${run.run_id}`, () => {
    const hash = code ?? config.code;
    const { program, files } = hash === null ? { program: config.program, files: [] } : loadCode(db, hash);
    if (program === null || (code === null && build !== null && build !== programBuild(program))) {
      throw new InputError(`an earlier release made it, and did not keep its code. ${TRY_CURRENT}`);
    }
    return { command: config.command ?? [], files: files.map((file) => loadCodeFile(db, file)), program };
  });
}

/** The stored command, with the files that its sweep file lists today. */
export function currentCode({ sweep, config }: RunSetup): RunCode {
  const folder = sweepFolder(sweep.source);
  const path = resolve(folder, basename(sweep.source));
  const spec = withPlace("--current", () => readDocument(path, codeSchema));
  const entry = spec.configs
    ? (spec.configs.find(({ name }) => name === config.family) ??
      spec.configs.find(({ name }) => isVersionOf(config.family, name)))
    : spec;
  if (!entry) throw new InputError(`--current: ${path} has no config "${config.family}"`);
  const command = config.command ?? [];
  const named = ownFiles(programIdentifier(folder, [])(command)).filter((file) => !isAbsolute(file));
  const files = entry.files
    ? withPlace(`${path}: files`, () => readShippedFiles([...(entry.files ?? []), ...named], folder))
    : [];
  return { command, files, program: {} };
}

/** Where the sweep file was. If it has moved, or is somebody else's, the working folder stands in. */
export function sweepFolder(source: string): string {
  return isAbsolute(source) && existsSync(source) ? dirname(source) : process.cwd();
}

/** The files of a command that are not stored. Beside stored files, an absolute path is taken for an installed tool. */
export function missingFiles(program: Program, files: readonly Pick<CodeFile, "path">[]): string[] {
  const stored = new Set(files.map(({ path }) => path));
  return ownFiles(program).filter(
    (path) => !stored.has(normalize(path)) && !(stored.size > 0 && isAbsolute(path)),
  );
}

/** A run's command for a shell, with short names for its instance and its output. */
export function describeCommand(setup: RunSetup): string {
  const { command, givenParams, timeLimit, moves, threads } = setup.config;
  const builtIn = {
    instance: "instance.json",
    output: "solution.json",
    seed: setup.run.seed,
    timeLimit,
    moves,
    threads,
  };
  return shellWords(fillPlaceholders(command ?? ourSolver(["ihtc"], setup).command, givenParams, builtIn));
}
