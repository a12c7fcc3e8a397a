import { defineCommand, listOption, textOption } from "../options.ts";
import { note, print } from "../output.ts";

export const keygen = defineCommand({
  command: "keygen",
  describe: "Make the keys with which workers on other machines join a sweep",
  builder: (yargs) =>
    yargs
      .option("output", { ...textOption("Key folder"), alias: "o", default: "ihtc-keys" })
      .option("worker", {
        ...listOption("Name of a worker's key to add; may be repeated"),
        default: ["worker"],
      })
      .example("$0 keygen", "A key for the coordinator, and one that all workers share")
      .example("$0 keygen --worker lab2 --worker lab3", "Add a key for each machine"),
  handler: async ({ output, worker }) => {
    const { generateKeys } = await import("@ihtc/harness");
    const written = generateKeys(output, worker);
    for (const path of written) print(path);
    note(
      `\nHere:            ihtc sweep SPEC --listen tcp://0.0.0.0:5555 --keys ${output}\n` +
        `On each worker:  ihtc worker tcp://THIS-HOST:5555 --key ${worker[0]}.key\n` +
        "Copy only a worker's own key to it, and keep it private.",
    );
  },
});
