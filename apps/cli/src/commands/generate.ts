import { defineCommand, textOption, wholeNumber } from "../options.ts";
import { note, print } from "../output.ts";
import { formatOfFile } from "../output-file.ts";

export const generate = defineCommand({
  command: "generate",
  describe: "Make a feasible instance that resembles the official ones",
  builder: (yargs) =>
    yargs
      .option("patients", {
        demandOption: true,
        describe: "Number of patients",
        ...wholeNumber("patients", 0),
      })
      .option("days", { demandOption: true, describe: "Days in the horizon", ...wholeNumber("days", 1) })
      .option("seed", {
        default: 1,
        describe: "The same seed gives the same file",
        ...wholeNumber("seed", 0),
      })
      .option("output", { ...textOption("File to write: .json or .xlsx", "standard output"), alias: "o" })
      .example("$0 generate --patients 200 --days 21 --seed 7 -o ward.json", "A ward of middling size")
      .example("$0 generate --patients 8 --days 7 -o ward.xlsx", "A workbook to fill in"),
  handler: async ({ patients, days, seed, output }) => {
    const { writeFileAtomic } = await import("@ihtc/disk");
    const { formatInstance, generateInstance } = await import("@ihtc/model");
    const { formatInstanceAs } = await import("../instance-output.ts");
    const format = formatOfFile(output ?? "", ["json", "xlsx"]);
    const instance = generateInstance({ patients, days, seed });
    if (output === undefined) return print(formatInstance(instance).trimEnd());
    writeFileAtomic(output, await formatInstanceAs(instance, format));
    const size = `${instance.rooms.length} rooms, ${instance.nurses.length} nurses`;
    note(`Wrote ${output}: ${patients} patients, ${days} days, ${size}`);
  },
});
