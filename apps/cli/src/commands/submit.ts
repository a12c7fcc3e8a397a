import { ExitCode } from "../exit.ts";
import { defineCommand } from "../options.ts";
import { note, print, printError, warn } from "../output.ts";
import { selectionOf, selectionOptions } from "../selection-options.ts";
import { dbOption } from "../store-options.ts";
import { printTable } from "../table-output.ts";

const requiredPath = { type: "string", demandOption: true, requiresArg: true } as const;

export const submit = defineCommand({
  command: "submit [more..]",
  describe: "Pack the best feasible solutions as a competition submission",
  builder: (yargs) =>
    yargs
      .positional("more", {
        type: "string",
        array: true,
        default: [],
        defaultDescription: "none",
        describe: "Further instances, so that the shell may expand a glob after --instances",
      })
      .option("instances", {
        ...requiredPath,
        array: true,
        describe: "File, glob, folder or zip; may be repeated",
      })
      .option("team", { ...requiredPath, describe: "YAML file with name, contact, members and method" })
      .option("output", { ...requiredPath, alias: "o", describe: "Folder to write to" })
      .option("db", dbOption)
      .option("sweep", selectionOptions.sweep)
      .option("config", selectionOptions.config)
      .option("exclude-over-budget", selectionOptions["exclude-over-budget"])
      .option("solutions", {
        type: "string",
        requiresArg: true,
        conflicts: ["sweep", "config", "exclude-over-budget"],
        describe: "Take the solutions from this folder, not from the database",
      })
      .option("allow-over-budget", { type: "boolean", describe: "Admit runs beyond 600 s or 4 threads" })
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
    const {
      folderCandidates,
      listInstances,
      prepareSubmission,
      readTeam,
      storedCandidates,
      writeSubmission,
    } = await import("@ihtc/submission");
    const team = readTeam(args.team, { onWarning: warn });
    const instances = listInstances(
      findInstanceFiles([...args.instances, ...args.more], process.cwd(), { onWarning: warn }),
      warn,
    );
    const choice = { ...selectionOf(args), allowOverBudget: args.allowOverBudget };
    const submission =
      args.solutions === undefined
        ? readStore(args.db, (store) =>
            prepareSubmission(team, instances, storedCandidates(store, instances, choice, warn), warn),
          )
        : prepareSubmission(team, instances, folderCandidates(args.solutions, instances, warn), warn);
    if (!submission) {
      printError(`no feasible solution for any instance, so nothing was written to ${args.output}`);
      process.exitCode = ExitCode.unsuccessful;
      return;
    }

    const { table, paths, subject } = await writeSubmission(submission, args.output);
    printTable(table, "table");
    print(`\nEmail subject: ${subject}`);
    note(`Wrote ${paths.join(", ")}`);
  },
});
