import type { Verdict } from "@ihtc/archive";
import { counted } from "@ihtc/basics";
import { ExitCode } from "../exit.ts";
import { ihtcCommand } from "../ihtc-command.ts";
import { defineCommand, requiredArgument, switchOption, wholeNumber } from "../options.ts";
import { note, print, printableLine, printJson } from "../output.ts";
import { stopSignal } from "../stop-signal.ts";
import { version } from "../version.ts";

const LINES_SHOWN = 100;

export const verify = defineCommand({
  command: "verify <file>",
  describe: "Score every solution of an archive or a database again, and check its hashes",
  builder: (yargs) =>
    yargs
      .positional("file", requiredArgument("A zip from ihtc archive, or a database"))
      .option("rerun", {
        describe: "Also repeat this many runs, drawn at random",
        ...wholeNumber("rerun", 0),
      })
      .option("allow-commands", switchOption("Let --rerun run the code in the file"))
      .option("json", switchOption("Print all findings as JSON"))
      .example("$0 verify supplement.zip", "Check the costs and the hashes")
      .example("$0 verify supplement.zip --rerun 5", "Also repeat five runs"),
  handler: async ({ file, rerun, allowCommands, json }) => {
    const { verify } = await import("@ihtc/archive");
    const signal = rerun ? stopSignal() : undefined;
    const thisIhtc = { ihtcCommand: ihtcCommand(), version: version() };
    const verdict = await verify(file, { ...thisIhtc, rerun, allowCommands, signal, onNotice: note });
    if (signal?.aborted) return note("Stopped, with no verdict");
    if (verdict.faults.length > 0) process.exitCode = ExitCode.unsuccessful;
    if (json) printJson(verdict);
    else printVerdict(verdict);
  },
});

function printVerdict({ checked, reruns, faults, unchecked }: Verdict): void {
  print(`Scored ${counted(checked, "solution")} again.`);
  const same = reruns.filter((run) => run.same).length;
  if (reruns.length > 0)
    print(`Repeated ${counted(reruns.length, "run")}: ${same} gave the stored solution.`);
  if (unchecked.length > 0) printList("Not checked:", unchecked);
  printList(faults.length > 0 ? `Found ${counted(faults.length, "fault")}:` : "Found no fault.", faults);
}

function printList(heading: string, lines: readonly string[]): void {
  print(heading);
  for (const line of lines.slice(0, LINES_SHOWN)) print(`  ${printableLine(line)}`);
  if (lines.length > LINES_SHOWN) print(`  and ${lines.length - LINES_SHOWN} more, which --json lists`);
}
