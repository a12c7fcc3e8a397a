import { defineCommand, wholeNumber } from "../options.ts";
import { note, print } from "../output.ts";
import { dbOption, runPositional } from "../store-options.ts";

export const logs = defineCommand({
  command: "logs <run>",
  describe: "Print a run's command, and what its solver printed",
  builder: (yargs) =>
    yargs
      .positional("run", runPositional)
      .option("attempt", {
        describe: "Which attempt at the run",
        defaultDescription: "the one that gave the result, or else the latest",
        ...wholeNumber("attempt", 1),
      })
      .option("db", dbOption)
      .example("$0 logs 17", "The output of run 17")
      .example("$0 logs 17 --attempt 1", "That of its first attempt, which failed"),
  handler: async ({ run, attempt, db }) => {
    const { describeCommand } = await import("@ihtc/harness/rerun");
    const { loadLog, loadRunSetup, readStore } = await import("@ihtc/store");
    const { log, setup } = readStore(db, (store) => ({
      log: loadLog(store, run, attempt),
      setup: loadRunSetup(store, run),
    }));
    note(`$ ${describeCommand(setup)}`);
    if (log.output) print(log.output.replaceAll("\r\n", "\n").replace(/\n$/, ""));
    if (log.output === "") note("The solver printed nothing");
    if (log.output === null) {
      note(log.ending ? "No output was kept" : "The run is under way. Its output is stored when it ends");
    }
    if (log.attempts > 1 || log.error) {
      // The rest of an error is the end of the output, which has been printed if it was kept.
      const error = log.output === null ? log.error : log.error?.split("\n")[0];
      const parts = [`Attempt ${log.attempt} of ${log.attempts}`, log.ending ?? "running", error];
      note(parts.filter(Boolean).join(": "));
    }
  },
});
