import { shellWords } from "@ihtc/basics";
import type { Rerun } from "@ihtc/harness/rerun";
import { ExitCode } from "../exit.ts";
import { ihtcCommand } from "../ihtc-command.ts";
import { defineCommand, switchOption, textOption } from "../options.ts";
import { note, print, printable, printJson, warn } from "../output.ts";
import { stopSignal } from "../stop-signal.ts";
import { dbOption, runPositional } from "../store-options.ts";

export const rerun = defineCommand({
  command: "rerun <run>",
  describe: "Do one stored run again here, and change no result",
  builder: (yargs) =>
    yargs
      .positional("run", runPositional)
      .option("current", switchOption("Use today's code, not the code that the run had"))
      .option("keep", textOption("Keep the run's files in this new folder"))
      .option("allow-commands", switchOption("Let it run a command from the database"))
      .option("json", switchOption("Print the outcome as JSON, and the rest on standard error"))
      .option("db", dbOption)
      .example("$0 rerun 17 --allow-commands --keep debug", "Repeat run 17, and keep its files")
      .example("$0 rerun 17 --allow-commands --current", "See if an edit has repaired it"),
  handler: async ({ run, db, current, keep, allowCommands, json }) => {
    const { rerun } = await import("@ihtc/harness/rerun");
    const { readStoreAsync } = await import("@ihtc/store");
    const signal = stopSignal();
    const stream = json ? process.stderr : process.stdout;
    let endsLine = true;
    const show = (text: string): void => {
      stream.write(printable(text.replace(/\r\n?/g, "\n")));
      endsLine = /[\r\n]$/.test(text);
    };
    const onStart = (command: readonly string[], folder: string): void =>
      show(`$ cd ${shellWords([folder])} && ${shellWords(command)}\n`);
    const options = { current, keep, allowCommands, signal, ihtcCommand: ihtcCommand() };
    const outcome = await readStoreAsync(db, (store) =>
      rerun(store, run, { ...options, onStart, onOutput: show, onWarning: warn }),
    );

    if (!endsLine) show("\n");
    if (keep !== undefined) note(`The run's files are in ${keep}`);
    if (signal.aborted) return note("Stopped");
    if (!outcome.feasible) process.exitCode = ExitCode.unsuccessful;
    const { cost, feasible, command, same, ending, error, stored } = outcome;
    if (json) printJson({ cost, feasible, command, same, ending, error, stored });
    else print(`${describeOutcome(outcome)}. ${describeStored(outcome)}.`);
  },
});

function describeOutcome({ cost, feasible, ending, error }: Rerun): string {
  if (cost === null) return `No solution (${ending}): ${error?.split("\n")[0].replace(/\.$/, "")}`;
  return `${feasible ? "Feasible" : "Infeasible"}, cost ${cost}`;
}

function describeStored({ same, stored: { status, ending, cost } }: Rerun): string {
  if (status === "failed")
    return same ? "The stored run failed in the same way" : `The stored run failed (${ending})`;
  if (status !== "done") return "The stored run has no result yet";
  return same ? "This is the stored solution" : `The stored solution is another, of cost ${cost}`;
}
