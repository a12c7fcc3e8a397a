import { optionRanges, shellWords } from "@ihtc/basics";
import type { SweepOptions } from "@ihtc/harness";
import { ihtcCommand } from "./ihtc-command.ts";
import { type ArgumentsOf, listOption, switchOption, textOption, wholeNumber } from "./options.ts";
import { warn } from "./output.ts";
import { dbOption } from "./store-options.ts";
import { formatOption } from "./table-output.ts";

export const pinCoresOption = switchOption("Give each run cores of its own (Linux)");

/** The flags of every command that has workers do runs. */
export const sweepFlags = {
  db: dbOption,
  format: formatOption,
  "dry-run": switchOption("Count the runs and core-hours, and change nothing"),
  ssh: listOption(
    "Do the runs on these machines, as in lab2,lab3; 8/HOST gives it 8 slots; @FILE lists hosts",
  ),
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
  "allow-commands": switchOption("Let local, ssh and Slurm workers run the commands in the file"),
  "pin-cores": pinCoresOption,
  "retry-failed": switchOption("Try the failed runs again"),
  "same-solver": switchOption("Go on although the solver or a command's files have changed"),
  listen: textOption("Endpoint at which other workers join"),
  keys: textOption("Key folder from ihtc keygen"),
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
    ...listOption("An option for sbatch, as in --sbatch=--time=8:00:00; may be repeated"),
    implies: "slurm",
  },
} as const;

export function sweepOptionsOf(argv: ArgumentsOf<typeof sweepFlags>): SweepOptions {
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
