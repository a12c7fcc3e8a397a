import { formatDuration } from "@ihtc/basics";
import { defineCommand } from "../options.ts";
import { note, print } from "../output.ts";
import { dbOption, sweepsOption } from "../store-options.ts";
import { formatOption, printTable } from "../table-output.ts";

export const status = defineCommand({
  command: "status",
  describe: "Show how far each sweep has come",
  builder: (yargs) =>
    yargs
      .option("db", dbOption)
      .option("sweep", sweepsOption)
      .option("format", formatOption)
      .example("$0 status --sweep cooling", "Look in on a sweep from another terminal"),
  handler: async ({ db, sweep, format }) => {
    const { describeStopped, readStatus, readStore } = await import("@ihtc/store");
    const sweeps = readStore(db, (store) => readStatus(store, sweep));
    const forPeople = format === "table";

    const columns = ["sweep", "state", "runs", "done", "failed", "running", "pending", "workers"] as const;
    const rows = sweeps.map(({ secondsLeft, ...status }) => [
      ...columns.map((column) => status[column]),
      secondsLeft === null ? null : forPeople ? formatDuration(secondsLeft) : Math.round(secondsLeft),
    ]);
    printTable({ columns: [...columns, forPeople ? "time_left" : "seconds_left"], rows }, format);

    const workers = sweeps.flatMap(({ sweep, connected }) =>
      connected.map(({ worker, slots, running, done }) => [worker, sweep, slots, running, done]),
    );
    if (forPeople && workers.length > 0) {
      print("");
      printTable({ columns: ["worker", "sweep", "slots", "running", "done"], rows: workers }, format);
    }
    for (const status of sweeps) if (status.state === "stopped") note(describeStopped(status));
  },
});
