import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { InputError, listed, type Warn } from "@ihtc/basics";
import { explainingFileErrors } from "@ihtc/disk";
import { formatSolution, parseInstance, parseSolution } from "@ihtc/model";
import { solverBuild } from "@ihtc/solver";
import {
  loadInstanceFile,
  loadReplayFile,
  loadRunSetup,
  loadSolutionFile,
  type RunResult,
  type RunSetup,
  type Store,
} from "@ihtc/store";
import { type Fault, Scorer } from "../coordinator/score.ts";
import { defaultDeadline } from "../plan/configs.ts";
import { hashAt, unshippedFiles } from "../plan/program.ts";
import { MAX_SECONDS } from "../plan/spec.ts";
import { unpack } from "../protocol/framing.ts";
import type { Job } from "../protocol/messages.ts";
import { writeInputs } from "../worker/execute.ts";
import { type RunFiles, runFiles } from "../worker/run-files.ts";
import { runSolver } from "../worker/run-solver.ts";
import {
  currentCode,
  describeCommand,
  missingFiles,
  ourSolver,
  type RunCode,
  storedCode,
  sweepFolder,
  TRY_CURRENT,
} from "./code-of-run.ts";

export interface RerunOptions {
  /** What starts ihtc, for a run of our own solver. */
  readonly ihtcCommand: readonly string[];
  readonly allowCommands?: boolean;
  /** Takes today's code, in place of the code that the run had. */
  readonly current?: boolean;
  /** Uses nothing from the sweep file's folder. */
  readonly ignoreFolder?: boolean;
  /** A new or empty folder, in which the run's files stay. */
  readonly keep?: string;
  readonly signal?: AbortSignal;
  readonly onStart?: (command: readonly string[], workingFolder: string) => void;
  readonly onOutput?: (text: string) => void;
  readonly onWarning?: Warn;
}

export interface Rerun {
  /** With its placeholders filled in. Empty if it could not be started. */
  readonly command: readonly string[];
  readonly ending: "finished" | Fault["ending"];
  readonly error: string | null;
  readonly feasible: boolean;
  /** Null if there is no solution. */
  readonly cost: number | null;
  /** Whether it gave the stored schedule or, for a run that failed, ended in the same way. */
  readonly same: boolean;
  /** Whether it had to: it is a run of our own solver, of this build. */
  readonly isRepeatable: boolean;
  readonly stored: Pick<RunSetup["run"], "status" | "ending" | "cost">;
}

/** Does a stored run again on this machine. It only reads the database. */
export async function rerun(db: Store, runId: number, options: RerunOptions): Promise<Rerun> {
  const setup = loadRunSetup(db, runId);
  const { run, config, build } = setup;
  const code = chooseCode(db, setup, options);
  const instanceFile = loadInstanceFile(db, setup.instance.sha256) ?? Buffer.alloc(0);
  const instance = parseInstance(instanceFile, run.instance);

  let command: readonly string[] = [];
  const onStart: RerunOptions["onStart"] = (started, folder) => {
    command = started;
    options.onStart?.(started, folder);
  };
  const outcome = await inRunFolder(options.keep, (files) =>
    runAndScore(setup, code, instanceFile, files, { ...options, onStart }),
  );

  const { status, ending, cost } = run;
  const common = {
    command,
    stored: { status, ending, cost },
    isRepeatable: !config.command && build === solverBuild,
  };
  if ("ending" in outcome) {
    const same = status === "failed" && ending === outcome.ending;
    return { ...common, ending: outcome.ending, error: outcome.error, feasible: false, cost: null, same };
  }
  const [before, after] = [loadSolutionFile(db, runId), unpack(outcome.solutionGzip)].map(
    (bytes) => bytes && formatSolution(instance, parseSolution(bytes, "the stored solution", instance)),
  );
  const { validation } = outcome;
  const same = before === after && validation.cost === cost;
  return {
    ...common,
    ending: "finished",
    error: null,
    feasible: validation.feasible,
    cost: validation.cost,
    same,
  };
}

function chooseCode(db: Store, setup: RunSetup, options: RerunOptions): RunCode {
  const { run, config, build } = setup;
  if (config.command) {
    if (options.allowCommands) return options.current ? currentCode(setup) : storedCode(db, setup);
    throw new InputError(
      `Run ${run.run_id} runs a command from the database: ${describeCommand(setup)}\nIf you trust it, pass --allow-commands`,
    );
  }
  if (!options.current && build !== solverBuild) {
    options.onWarning?.(
      `The run had solver build ${build}. This is build ${solverBuild}, whose result may differ`,
    );
  }
  const replay = config.timeLimit === null || options.current ? undefined : loadReplayFile(db, run.run_id);
  return ourSolver(options.ihtcCommand, setup, replay);
}

async function inRunFolder<T>(keep: string | undefined, use: (files: RunFiles) => Promise<T>): Promise<T> {
  if (keep !== undefined) {
    explainingFileErrors(keep, "written", () => {
      if (!existsSync(keep)) mkdirSync(keep, { recursive: true });
      if (readdirSync(keep).length > 0)
        throw new InputError(`--keep: ${keep} is not empty. Name a new folder`);
    });
  }
  const scratch = explainingFileErrors(tmpdir(), "written", () =>
    mkdtempSync(join(resolve(tmpdir()), "ihtc-run-")),
  );
  try {
    // If this process is killed, its supervisor removes `folder`, which must not be the one to keep.
    return await use({ ...runFiles(resolve(keep ?? scratch)), folder: scratch });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function runAndScore(
  setup: RunSetup,
  code: RunCode,
  instanceFile: Buffer,
  files: RunFiles,
  options: RerunOptions,
): Promise<RunResult | Fault> {
  const { config, instance, sweep } = setup;
  const job = jobOf(setup, code);
  const inputs = new Map<string, Buffer>(code.files.map(({ sha256, bytes }) => [sha256, Buffer.from(bytes)]));
  await writeInputs(job, inputs.set(instance.sha256, instanceFile), files);
  const folder = options.ignoreFolder || !config.command ? files.folder : sweepFolder(sweep.source);
  checkOtherFiles(code, code.files.length > 0 ? files.shipped : folder, options);
  const report = await runSolver(job, files, options.signal ?? new AbortController().signal, {
    ...options,
    folder,
  });
  const scored = { config, instance: { ...instance, label: instance.name, bytes: instanceFile } };
  return new Scorer().score(scored, report.message, report.files ?? []);
}

function jobOf({ run, config, instance, sweep }: RunSetup, { command, files }: RunCode): Job {
  const { threads, timeLimit, moves, memoryMb } = config;
  // A replay takes as long as this machine needs for the recorded moves.
  const isReplay = !config.command && files.length > 0;
  return {
    ...{
      lease: randomUUID(),
      instance: instance.sha256,
      seed: run.seed,
      threads,
      timeLimit,
      moves,
      memoryMb,
      command,
    },
    deadline: isReplay ? MAX_SECONDS : (config.deadline ?? defaultDeadline(timeLimit, moves ?? 0)),
    params: config.command ? config.givenParams : {},
    // Variables such as NODE_OPTIONS could make our own solver run any code.
    env: config.command ? config.env : null,
    files: files.map(({ path, executable, sha256 }) => ({ path, executable, pieces: [sha256] })),
    ...{ program: null, sameSolver: true, setsThreadVariables: Boolean(sweep.setsThreadVariables) },
  };
}

/** What the database does not hold must be on this machine, as it was. */
function checkOtherFiles(code: RunCode, folder: string, { onWarning }: RerunOptions): void {
  const changed = Object.keys(unshippedFiles(code)).filter(
    (path) => hashAt(path, folder) !== code.program[path],
  );
  const needed = missingFiles(code.program, code.files).filter((path) => changed.includes(path));
  if (needed.length > 0) {
    throw new InputError(
      `The code that this run had is not here: ${listed(needed)} has changed or is gone, and the database keeps only a config's files. ${TRY_CURRENT}`,
    );
  }
  if (changed.length > 0) onWarning?.(`The run had another version of ${listed(changed)}`);
}
