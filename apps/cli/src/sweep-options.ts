import { optionRanges, shellWords } from "@ihtc/basics";
import type { SweepOptions } from "@ihtc/harness";
import type { ArgumentsCamelCase, InferredOptionTypes } from "yargs";
import { ihtcCommand } from "./ihtc-command.ts";
import { wholeNumber } from "./options.ts";
import { warn } from "./output.ts";
import { dbOption } from "./store-options.ts";
import { formatOption } from "./table-output.ts";

export const pinCoresOption = {
  type: "boolean",
  describe: "Give each run cores of its own (Linux)",
} as const;

/** The flags of every command that has workers do runs. */
export const sweepFlags = {
  db: dbOption,
  format: formatOption,
  "dry-run": { type: "boolean", describe: "Count the runs and core-hours, and change nothing" },
  ssh: {
    type: "string",
    array: true,
    requiresArg: true,
    describe: "Do the runs on these machines, as in lab2,lab3; 8/HOST gives it 8 slots; @FILE lists hosts",
  },
  workers: {
    describe: "Local worker processes; 0 waits for remote ones",
    defaultDescription: "as many as fit the cores, or 0 with --ssh or --slurm",
    ...wholeNumber("workers", ...optionRanges.workers),
  },
  slots: {
    describe: "Threads that each local, ssh or Slurm worker may use, even beyond the cores",
    defaultDescription: "those of the largest run, or an ssh host's cores",
    ...wholeNumber("slots", ...optionRanges.slots),
  },
  "allow-commands": {
    type: "boolean",
    describe: "Let local, ssh and Slurm workers run the commands in the file",
  },
  "pin-cores": pinCoresOption,
  "retry-failed": { type: "boolean", describe: "Try the failed runs again" },
  "same-solver": { type: "boolean", describe: "Go on although the solver or a command's files have changed" },
  listen: { type: "string", requiresArg: true, describe: "Endpoint at which other workers join" },
  keys: { type: "string", requiresArg: true, describe: "Key folder from ihtc keygen" },
  lease: {
    default: 30,
    describe: "Seconds of silence after which a worker's runs are assigned again",
    ...wholeNumber("lease", ...optionRanges.lease),
  },
  slurm: {
    describe: "Submit this many workers as a Slurm job array",
    ...wholeNumber("slurm", ...optionRanges.slurm),
  },
  sbatch: {
    type: "string",
    array: true,
    requiresArg: true,
    implies: "slurm",
    describe: "An option for sbatch, as in --sbatch=--time=8:00:00; may be repeated",
  },
} as const;

export function sweepOptionsOf(
  argv: ArgumentsCamelCase<InferredOptionTypes<typeof sweepFlags>>,
): SweepOptions {
  const { db, workers, slots, ssh, listen, keys, allowCommands, retryFailed, sameSolver, slurm } = argv;
  const workerCommand = [...ihtcCommand(), "worker"];
  return {
    ...{ db, workers, slots, ssh, listen, keys, allowCommands, retryFailed, sameSolver },
    pinCores: argv.pinCores,
    leaseSeconds: argv.lease,
    slurm: slurm ? { workers: slurm, sbatchOptions: argv.sbatch ?? [], workerCommand } : undefined,
    onWarning: warn,
  };
}

export function resumeAdvice(): string {
  return `To resume, run it again:\n  ihtc ${shellWords(process.argv.slice(2))}`;
}
