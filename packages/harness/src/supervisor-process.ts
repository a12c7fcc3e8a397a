// Stands between a worker and one solver, as the leader of their process group. It keeps the deadline even
// while the worker is frozen, and it notices when the worker dies. However it ends, it takes the group along.
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import type { Order, Outcome } from "./worker/supervise.ts";

/** How long to wait for the last output of a solver whose own children keep its pipes open. */
const DRAIN_MS = 200;

const { command, deadline, folder, outputLength }: Order = JSON.parse(process.argv[2]);
const startedAt = performance.now();
let seconds: number | undefined;
let output = "";
let reported = false;

function killGroup(): void {
  process.kill(-process.pid, "SIGKILL");
}

function abandon(): void {
  try {
    rmSync(folder, { recursive: true, force: true });
  } finally {
    killGroup();
  }
}

function report(end: Outcome["end"]): void {
  if (reported) return;
  reported = true;
  const outcome: Outcome = { end, seconds: seconds ?? deadline, output };
  process.send?.(outcome, (error: Error | null) => (error ? abandon() : killGroup()));
}

function start(): void {
  const solver = spawn(command[0], command.slice(1), { stdio: ["ignore", "pipe", "pipe"] });
  const timer = setTimeout(() => report({ kind: "overran" }), deadline * 1000);
  for (const stream of [solver.stdout, solver.stderr]) {
    stream?.setEncoding("utf8").on("data", (text: string) => {
      output = (output + text).slice(-outputLength);
    });
  }
  solver.on("error", (error) => report({ kind: "unstartable", reason: error.message }));
  solver.on("exit", (status, signal) => {
    clearTimeout(timer);
    seconds = (performance.now() - startedAt) / 1000;
    const finish = (): void =>
      report(signal ? { kind: "signalled", signal } : { kind: "exited", status: status ?? 0 });
    solver.on("close", finish);
    setTimeout(finish, DRAIN_MS);
  });
}

process.on("disconnect", abandon);
for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"] as const) {
  process.on(signal, () => report({ kind: "signalled", signal }));
}
if (!process.connected) abandon();
try {
  start();
} catch (error) {
  report({ kind: "unstartable", reason: (error as Error).message });
}
