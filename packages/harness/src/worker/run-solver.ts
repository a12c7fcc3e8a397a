import { readFile, writeFile } from "node:fs/promises";
import { fillPlaceholders, InputError } from "@ihtc/basics";
import { solverBuild } from "@ihtc/solver";
import { commandFault } from "../plan/check-command.ts";
import { SOLVER_ENTRY } from "../process-entries.ts";
import type { Job } from "../protocol/messages.ts";
import { inspectProgram } from "./inspect-program.ts";
import { failure, type RunReport, reportOn, withEvidence } from "./report.ts";
import type { RunFiles } from "./run-files.ts";
import { type Observation, supervise } from "./supervise.ts";

type Run = (command: readonly string[], workingFolder: string) => Promise<Observation>;

interface RunSettings {
  /** The only ones that the solver may run on. */
  readonly processors?: readonly number[];
  /** Where a command with no `files` runs. */
  readonly folder?: string;
  readonly onStart?: (command: readonly string[], workingFolder: string) => void;
  /** Gets what the solver prints, as it comes. */
  readonly onOutput?: (text: string) => void;
}

/** OpenMP and the BLAS libraries start a thread for every core of the machine, unless these say otherwise. */
const THREAD_VARIABLES = [
  ...["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "BLIS_NUM_THREADS"],
  ...["VECLIB_MAXIMUM_THREADS", "NUMEXPR_NUM_THREADS"],
];

/** Runs a job's solver on the files of its scratch folder, and reports which build ran. */
export function runSolver(
  job: Job,
  files: RunFiles,
  signal: AbortSignal,
  { processors, folder = process.cwd(), onStart, onOutput }: RunSettings,
): Promise<RunReport> {
  const run: Run = (command, workingFolder) => {
    signal.throwIfAborted();
    onStart?.(command, workingFolder);
    const limits = { deadline: job.deadline, memoryMb: job.memoryMb ?? undefined, processors };
    return supervise(
      { command, workingFolder, scratchFolder: files.folder, env: envOf(job), ...limits },
      signal,
      onOutput,
    );
  };
  return job.command ? runCommand(job, job.command, files, folder, run) : runOurSolver(job, files, run);
}

/** What a run gets on top of the worker's own variables. */
function envOf({ env, threads, setsThreadVariables }: Job): Record<string, string> {
  const unset = THREAD_VARIABLES.filter((name) => setsThreadVariables && !process.env[name]);
  return { ...Object.fromEntries(unset.map((name) => [name, String(threads)])), ...env };
}

/** The solver is loaded from the disk for each run, so it need not be the build that this worker began with. */
async function runOurSolver(job: Job, files: RunFiles, run: Run): Promise<RunReport> {
  await writeFile(files.job, JSON.stringify(job));
  const observation = await run([process.execPath, SOLVER_ENTRY, files.folder, solverBuild], files.folder);
  const build = (await readFile(files.build, "utf8").catch(() => "")) || undefined;
  if (build && build !== solverBuild) {
    throw new InputError(
      `ihtc was rebuilt during the sweep: its solver was build ${solverBuild}, and is now ${build}. ` +
        "No run of the new build was stored. Go back to the old build to resume, or give the sweep another name",
    );
  }
  const report =
    !build && observation.end.kind === "exited"
      ? failure(job, "unfit", `${SOLVER_ENTRY} does not run. Build or install ihtc again\n${observation.log}`)
      : await reportOn(job, files, observation);
  return withEvidence(report, observation, build);
}

async function runCommand(
  job: Job,
  template: readonly string[],
  files: RunFiles,
  ownFolder: string,
  run: Run,
): Promise<RunReport> {
  const { seed, timeLimit, moves, threads } = job;
  const builtIn = { instance: files.instance, output: files.solution, seed, timeLimit, moves, threads };
  const command = fillPlaceholders(template, job.params, builtIn);
  const folder = job.files.length > 0 ? files.shipped : ownFolder;

  const before = inspectProgram(job, command, folder);
  const fault = commandFault(command, folder) ?? before.fault;
  if (fault) return failure(job, "unfit", fault);
  const observation = await run(command, folder);
  const after = inspectProgram(job, command, folder);
  // If a file has changed in the meantime, nobody knows which version ran.
  const report = after.fault ? failure(job, "unfit", after.fault) : await reportOn(job, files, observation);
  return withEvidence(report, observation, before.build);
}
