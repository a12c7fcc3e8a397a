import { formatDuration } from "@ihtc/basics";
import type { Table } from "@ihtc/formats/print";
import type { SweepStatus } from "@ihtc/store";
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
    if (format === "table") {
      printTable(sweepTable(sweeps, "time_left", formatDuration), format);
      for (const table of [hostTable(sweeps), workerTable(sweeps)].filter(({ rows }) => rows.length > 0)) {
        print("");
        printTable(table, format);
      }
    } else printTable(withHosts(sweepTable(sweeps, "seconds_left", Math.round), sweeps), format);
    for (const status of sweeps) if (status.state === "stopped") note(describeStopped(status));
  },
});

type Sweeps = readonly SweepStatus[];

function sweepTable(
  sweeps: Sweeps,
  timeColumn: string,
  showTime: (seconds: number) => string | number,
): Table {
  const columns = ["sweep", "state", "runs", "done", "failed", "running", "pending", "workers"] as const;
  const rows = sweeps.map(({ secondsLeft, ...status }) => [
    ...columns.map((column) => status[column]),
    secondsLeft === null ? null : showTime(secondsLeft),
  ]);
  return { columns: [...columns, timeColumn], rows };
}

/** The other formats hold one table, so the hosts become a column of it. */
function withHosts(table: Table, sweeps: Sweeps): Table {
  const cells = sweeps.map(({ hosts }) => hosts.map(({ host, state }) => `${host} ${state}`).join(", "));
  if (!cells.some(Boolean)) return table;
  const rows = table.rows.map((row, at) => [...row, cells[at] || null]);
  return { columns: [...table.columns, "hosts"], rows };
}

function hostTable(sweeps: Sweeps): Table {
  const rows = sweeps.flatMap(({ sweep, hosts }) =>
    hosts.map((host) => [host.host, sweep, host.state, host.slots, host.running, host.done, host.error]),
  );
  return { columns: ["host", "sweep", "state", "slots", "running", "done", "problem"], rows };
}

function workerTable(sweeps: Sweeps): Table {
  const rows = sweeps.flatMap(({ sweep, connected }) =>
    connected.map(({ worker, slots, running, done }) => [worker, sweep, slots, running, done]),
  );
  return { columns: ["worker", "sweep", "slots", "running", "done"], rows };
}
