import { realpathSync } from "node:fs";
import type { TableFormat } from "@ihtc/files/print";
import type { Sweep } from "@ihtc/harness";
import { ExitCode } from "../exit.ts";
import { defineCommand, wholeNumber } from "../options.ts";
import { note, print, warn } from "../output.ts";
import { stopSignal } from "../stop-signal.ts";
import { dbOption } from "../store-options.ts";
import { formatOption, printTable } from "../table-output.ts";

export const sweep = defineCommand({
  command: "sweep <spec>",
  describe: "Run instances × configs × seeds, and store every result",
  builder: (yargs) =>
    yargs
      .positional("spec", { type: "string", demandOption: true, describe: "The sweep file" })
      .option("db", dbOption)
      .option("format", formatOption)
      .option("dry-run", { type: "boolean", describe: "Count the runs and core-hours, and change nothing" })
      .option("workers", {
        describe: "Local worker processes; 0 waits for remote ones",
        defaultDescription: "as many as fit the cores",
        ...wholeNumber("workers", 0, 1024),
      })
      .option("slots", {
        describe: "Threads that each local or Slurm worker may use, even beyond the cores",
        defaultDescription: "those of the largest run",
        ...wholeNumber("slots", 1, 4096),
      })
      .option("allow-commands", {
        type: "boolean",
        describe: "Let local and Slurm workers run the commands in the sweep file",
      })
      .option("retry-failed", { type: "boolean", describe: "Try the failed runs again" })
      .option("listen", {
        type: "string",
        requiresArg: true,
        describe: "Endpoint at which other workers join",
      })
      .option("keys", { type: "string", requiresArg: true, describe: "Key folder from ihtc keygen" })
      .option("lease", {
        default: 30,
        describe: "Seconds of silence after which a worker's runs are dealt again",
        ...wholeNumber("lease", 1, 86_400),
      })
      .option("slurm", {
        describe: "Submit this many workers as a Slurm job array",
        ...wholeNumber("slurm", 1),
      })
      .option("sbatch", {
        type: "string",
        array: true,
        requiresArg: true,
        implies: "slurm",
        describe: "An option for sbatch, as in --sbatch=--time=8:00:00; may be repeated",
      })
      .example("$0 sweep cooling.yaml", "Run it on this machine, or resume it")
      .example(
        "$0 sweep cooling.yaml --listen tcp://0.0.0.0:5555 --keys ihtc-keys",
        "Let other machines help",
      )
      .example("$0 sweep cooling.yaml --slurm 20 --sbatch=--partition=long", "Run it on a cluster"),
  handler: async (argv) => {
    const { readSweep, runSweep } = await import("@ihtc/harness");
    const { SweepDisplay } = await import("../sweep-display.ts");
    const { db, format, workers, slots, listen, keys, allowCommands, retryFailed } = argv;
    const sweep = readSweep(argv.spec, { onWarning: warn });
    if (argv.dryRun) return printPreview(sweep, db, retryFailed, format);

    const display = new SweepDisplay();
    const workerCommand = [process.execPath, realpathSync(process.argv[1]), "worker"];
    const { done, failed, left } = await runSweep(sweep, {
      ...{ db, workers, slots, listen, keys, allowCommands, retryFailed },
      leaseSeconds: argv.lease,
      slurm: argv.slurm
        ? { workers: argv.slurm, sbatchOptions: argv.sbatch ?? [], workerCommand }
        : undefined,
      signal: stopSignal(),
      onProgress: (progress) => display.update(progress),
      onNotice: (message) => display.interrupt(() => note(message)),
      onWarning: (message) => display.interrupt(() => warn(message)),
    }).finally(() => display.close());

    if (left > 0) {
      return note(
        `Stopped with ${done} of ${done + failed + left} runs done. To resume, run it again:\n  ${commandAsTyped()}`,
      );
    }
    await printSummary(db, sweep.name, format);
    note(`The results are in ${db}`);
    if (failed > 0) {
      note(
        `${failed} of ${done + failed} runs failed. "ihtc query failures" says why; --retry-failed tries again`,
      );
      process.exitCode = ExitCode.unsuccessful;
    }
  },
});

function commandAsTyped(): string {
  const quote = (word: string): string =>
    /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return ["ihtc", ...process.argv.slice(2).map(quote)].join(" ");
}

async function printPreview(
  sweep: Sweep,
  db: string,
  retryFailed = false,
  format: TableFormat,
): Promise<void> {
  const { previewSweep } = await import("@ihtc/harness");
  const configs = previewSweep(sweep, db, { retryFailed, onWarning: warn });
  const rows = configs.map(({ config, runs, toDo, coreHours }) => [config, runs, toDo, coreHours]);
  printTable({ columns: ["config", "runs", "to_do", "core_hours"], rows, digits: { core_hours: 2 } }, format);

  const total = (key: "runs" | "toDo" | "coreHours"): number =>
    configs.reduce((sum, config) => sum + (config[key] ?? 0), 0);
  const untimed = configs.filter(({ coreHours }) => coreHours === null).length;
  const time =
    untimed === configs.length
      ? "the core-hours of a budget in moves depend on the machine"
      : `${Number(total("coreHours").toPrecision(4))} core-hours${untimed > 0 ? ", besides the budgets in moves" : ""}`;
  const factors = `instances × configs × seeds = ${sweep.instances.length} × ${configs.length} × ${sweep.seeds.length}`;
  (format === "table" ? print : note)(
    `\n${total("runs")} runs (${factors}), ${total("toDo")} to do; ${time}`,
  );
}

async function printSummary(db: string, name: string, format: TableFormat): Promise<void> {
  const { readStore } = await import("@ihtc/store");
  const { query } = await import("@ihtc/analysis");
  printTable(
    readStore(db, (store) => query(store, "summary", [name])),
    format,
  );
}
