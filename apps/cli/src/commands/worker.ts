import { optionRanges } from "@ihtc/basics";
import {
  defineCommand,
  positiveNumber,
  requiredArgument,
  switchOption,
  textOption,
  wholeNumber,
} from "../options.ts";
import { note, warn } from "../output.ts";
import { stopSignal } from "../stop-signal.ts";
import { pinCoresOption } from "../sweep-options.ts";

export const worker = defineCommand({
  command: "worker <endpoint>",
  describe: "Do the runs of a sweep that is coordinated elsewhere",
  builder: (yargs) =>
    yargs
      .positional("endpoint", requiredArgument("Where the coordinator listens"))
      .option("key", textOption("This worker's key file, from ihtc keygen"))
      .option("slots", {
        describe: "Threads that its runs may use together",
        defaultDescription: "the number of cores",
        ...wholeNumber("slots", ...optionRanges.slots),
      })
      .option("allow-commands", switchOption("Run any command that the coordinator sends, as this user"))
      .option("stay", switchOption("After a sweep, wait for the next one"))
      .option("pin-cores", pinCoresOption)
      .option("patience", {
        describe: "Give up after this many seconds without a coordinator",
        defaultDescription: "never",
        ...positiveNumber("patience"),
      })
      .example("$0 worker tcp://lab1:5555 --key worker.key", "Help with the sweep that runs on lab1"),
  handler: async ({ endpoint, key: keyFile, slots, allowCommands, pinCores, patience, stay }) => {
    const { readWorkerKey, runWorker } = await import("@ihtc/harness");
    const key = keyFile === undefined ? undefined : readWorkerKey(keyFile);
    const settings = { key, slots, allowCommands, pinCores, patience, stay };
    await runWorker(endpoint, { ...settings, signal: stopSignal(), onNotice: note, onWarning: warn });
  },
});
