import type { StreamedTable, TableFormat } from "@ihtc/formats/print";
import type { Sweep, SweepOptions } from "@ihtc/harness";
import { ExitCode } from "../exit.ts";
import { defineCommand, optionalText, requiredArgument, textOption, wholeNumber } from "../options.ts";
import { note, warn } from "../output.ts";
import { selectionOptions } from "../selection-options.ts";
import { stopSignal } from "../stop-signal.ts";
import { resumeAdvice, sweepFlags, sweepOptionsOf } from "../sweep-options.ts";
import { printRemark, printTable } from "../table-output.ts";

const trialFlags = {
  tag: optionalText(
    "Store each changed config beside the old one, as NAME@LABEL",
    "the git commit, or a hash",
  ),
  name: textOption("Store the sweep under this name, not the file's"),
  instance: selectionOptions.instance,
  config: selectionOptions.config,
  seeds: { describe: "Only so many seeds: the file's first ones", ...wholeNumber("seeds", 1) },
} as const;

export const sweep = defineCommand({
  command: "sweep <spec>",
  describe: "Run instances × configs × seeds, and store every result",
  builder: (yargs) =>
    yargs
      .positional("spec", requiredArgument("The sweep file"))
      .options(sweepFlags)
      .options(trialFlags)
      .example("$0 sweep cooling.yaml", "Run it on this machine, or resume it")
      .example("$0 sweep mine.yaml --tag", "After an edit: run what has changed, beside the old results")
      .example("$0 sweep mine.yaml --instance 'i0*' --seeds 1", "A quick trial")
      .example("$0 sweep cooling.yaml --ssh lab2,lab3", "Run it on two other machines")
      .example(
        "$0 sweep cooling.yaml --listen tcp://0.0.0.0:5555 --keys ihtc-keys",
        "Let other machines help",
      )
      .example("$0 sweep cooling.yaml --slurm 20 --sbatch=--partition=long", "Run it on a cluster"),
  handler: async (argv) => {
    const { readSweep, runSweep } = await import("@ihtc/harness");
    const { withSweepDisplay } = await import("../sweep-display.ts");
    const { db, format, name, tag } = argv;
    const options = sweepOptionsOf(argv);
    const part = { instances: argv.instance, configs: argv.config, seeds: argv.seeds };
    const sweep = readSweep(argv.spec, { ...part, name, tag: tag === "" || tag, onWarning: warn });
    if (argv.dryRun) return printPreview(sweep, options, format);

    const { done, failed, left, outdated } = await withSweepDisplay((hooks) =>
      runSweep(sweep, { ...options, ...hooks, signal: stopSignal() }),
    );
    if (left > 0) return note(`Stopped with ${done} of ${done + failed + left} runs done. ${resumeAdvice()}`);
    printTable(await summarize(db, sweep, outdated ?? []), format);
    note(`The results are in ${db}`);
    if (failed > 0) {
      note(
        `${failed} of ${done + failed} runs failed. "ihtc query failures" says why; --retry-failed tries again`,
      );
      process.exitCode = ExitCode.unsuccessful;
    }
  },
});

async function printPreview(sweep: Sweep, options: SweepOptions, format: TableFormat): Promise<void> {
  const { planOptionsOf, previewSweep } = await import("@ihtc/harness");
  const configs = previewSweep(sweep, options.db, planOptionsOf({ ...options, onNotice: note }));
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
  printRemark(`\n${total("runs")} runs (${factors}), ${total("toDo")} to do; ${time}`, format);
}

/** The summary of a sweep, or of the part that a trial ran. Its rows say if they are not of today's code. */
async function summarize(db: string, sweep: Sweep, outdated: readonly string[]): Promise<StreamedTable> {
  const { readStore } = await import("@ihtc/store");
  const { query } = await import("@ihtc/analysis");
  const { selectionOfSweep } = await import("@ihtc/harness");
  const table = readStore(db, (store) => query(store, "summary", selectionOfSweep(store, sweep)));
  if (outdated.length === 0) return table;
  const config = table.columns.indexOf("config");
  const warning = "results of other code; --tag runs today's";
  const isOutdated = (row: readonly unknown[]): boolean => outdated.includes(String(row[config]));
  const rows = [...table.rows].map((row) => [...row, isOutdated(row) ? warning : null]);
  return { ...table, columns: [...table.columns, "warning"], rows };
}
