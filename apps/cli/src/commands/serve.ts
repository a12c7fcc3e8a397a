import { once } from "node:events";
import { reportFailure } from "../exit.ts";
import { defineCommand, wholeNumber } from "../options.ts";
import { note, print } from "../output.ts";
import { baselineOption, selectionOf, selectionOptions } from "../selection-options.ts";
import { stopSignal } from "../stop-signal.ts";
import { dbOption } from "../store-options.ts";

export const serve = defineCommand({
  command: "serve",
  describe: "Show the progress and the report in a browser, while a sweep or a tuning runs",
  builder: (yargs) =>
    yargs
      .option("port", {
        default: 8024,
        describe: "Port on 127.0.0.1; 0 for any free one",
        ...wholeNumber("port", 0, 65_535),
      })
      .option("db", dbOption)
      .options(selectionOptions)
      .option("baseline", baselineOption)
      .example("$0 serve --sweep cooling", "Watch a sweep from another terminal"),
  handler: async ({ port, db, baseline, ...argv }) => {
    const { serveDashboard } = await import("@ihtc/dashboard");
    const options = { database: db, selection: selectionOf(argv), baseline, port, onFault: reportFailure };
    const dashboard = await serveDashboard(options);
    const stopped = once(stopSignal(), "abort");
    print(dashboard.url);
    note(`Showing ${db} at that address. Ctrl-C stops`);
    await stopped;
    dashboard.close();
  },
});
