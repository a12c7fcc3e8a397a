import type { CandidateSource } from "@ihtc/submission";
import { ExitCode } from "../exit.ts";
import { defineCommand, listOption, moreArguments, switchOption, textOption } from "../options.ts";
import { note, print, printError, warn } from "../output.ts";
import { outputOption } from "../output-file.ts";
import { selectionOf, selectionOptions } from "../selection-options.ts";
import { dbOption } from "../store-options.ts";
import { printTable } from "../table-output.ts";

export const submit = defineCommand({
  command: "submit [more..]",
  describe: "Pack the best feasible solutions as a competition submission",
  builder: (yargs) =>
    yargs
      .positional(
        "more",
        moreArguments("Further instances, so that the shell may expand a glob after --instances"),
      )
      .option("instances", {
        ...listOption("File, glob, folder or zip; may be repeated"),
        demandOption: true,
      })
      .option("team", {
        ...textOption("YAML file with name, contact, members and method"),
        demandOption: true,
      })
      .option("output", outputOption("Folder to write to"))
      .option("db", dbOption)
      .option("sweep", selectionOptions.sweep)
      .option("config", selectionOptions.config)
      .option("exclude-over-budget", selectionOptions["exclude-over-budget"])
      .option("solutions", {
        ...textOption("Take the solutions from this folder, not from the database"),
        conflicts: ["sweep", "config", "exclude-over-budget"],
      })
      .option("allow-over-budget", switchOption("Admit runs beyond 600 s or 4 threads"))
      .example(
        "$0 submit --instances data --team team.yaml -o submission",
        "From all the sweeps in the database",
      )
      .example(
        "$0 submit --instances data --team team.yaml -o submission --config mine",
        "Only your own solver's runs",
      ),
  handler: async (args) => {
    const { findInstanceFiles } = await import("@ihtc/model/sets");
    const { readStore } = await import("@ihtc/store");
    const packing = await import("@ihtc/submission");
    const team = packing.readTeam(args.team, { onWarning: warn });
    const files = findInstanceFiles([...args.instances, ...args.more], process.cwd(), { onWarning: warn });
    const instances = packing.listInstances(files, warn);
    const choice = { ...selectionOf(args), allowOverBudget: args.allowOverBudget };
    const prepare = (source: CandidateSource) => packing.prepareSubmission(team, instances, source, warn);
    const submission =
      args.solutions === undefined
        ? readStore(args.db, (store) => prepare(packing.storedCandidates(store, instances, choice, warn)))
        : prepare(packing.folderCandidates(args.solutions, instances, warn));
    if (!submission) {
      printError(`no feasible solution for any instance, so nothing was written to ${args.output}`);
      process.exitCode = ExitCode.unsuccessful;
      return;
    }

    const { table, paths, subject } = await packing.writeSubmission(submission, args.output);
    printTable(table, "table");
    print(`\nEmail subject: ${subject}`);
    note(`Wrote ${paths.join(", ")}`);
  },
});
