// Stands between a worker and one solver, as the leader of their session. It keeps the limits on time and
// memory even while the worker is frozen, and notices when the worker dies. The solver never outlives it.
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ClaimsReader } from "./worker/claims-reader.ts";
import { Log } from "./worker/log.ts";
import { ProcessTree } from "./worker/process-tree.ts";
import type { Launch, Observation, SolverEnd } from "./worker/supervise.ts";

/** How long a solver has between SIGTERM and SIGKILL, to write its solution. */
const GRACE_SECONDS = 5;
/** How long to wait for the last output of a solver whose own children keep its pipes open. */
const DRAIN_MS = 200;

const { command, workingFolder, deadline, memoryMb, scratchFolder, echoes }: Launch = JSON.parse(
  process.argv[2],
);
const { IHTC_RUN_ENV = "{}", ...workerEnv } = process.env;
const tree = new ProcessTree(process.pid);
const log = new Log();
const claimsReader = new ClaimsReader(elapsed);
const startedAt = performance.now();
/** Set when the solver has ended by itself. */
let seconds: number | undefined;
let isOverdue = false;
let hasReported = false;

function elapsed(): number {
  return seconds ?? (performance.now() - startedAt) / 1000;
}

function abandon(): void {
  try {
    rmSync(scratchFolder, { recursive: true, force: true });
  } finally {
    tree.signal("SIGKILL");
  }
}

function report(end: SolverEnd): void {
  if (hasReported) return;
  hasReported = true;
  const { claims, remark } = claimsReader.finish();
  log.add(Buffer.from(remark));
  const observation: Observation = {
    end,
    seconds: elapsed(),
    log: log.bytes(),
    claims,
    usage: tree.measure(),
  };
  process.send?.(observation, (error: Error | null) => (error ? abandon() : tree.signal("SIGKILL")));
}

function start(): void {
  const solver = spawn(command[0], command.slice(1), {
    cwd: workingFolder,
    // Python holds back what it prints to a pipe, which would spoil the times of its trace.
    env: {
      PYTHONUNBUFFERED: "1",
      ...workerEnv,
      TMPDIR: dirname(scratchFolder),
      ...JSON.parse(IHTC_RUN_ENV),
      PWD: workingFolder,
    },
    stdio: ["ignore", "pipe", "pipe"],
  });
  for (const stream of [solver.stdout, solver.stderr]) {
    stream.on("data", (chunk: Buffer) => log.add(chunk));
    if (echoes) stream.on("data", (chunk: Buffer) => process.stdout.write(chunk));
    claimsReader.follow(stream);
  }
  let isClosed = false;
  solver.on("close", () => {
    isClosed = true;
  });
  const timer = setTimeout(() => stopAtDeadline(() => isClosed && tree.isEmpty), deadline * 1000);
  solver.on("error", (error) => report({ kind: "unstartable", reason: error.message }));
  solver.on("exit", (status, signal) => {
    if (isOverdue) return;
    clearTimeout(timer);
    seconds = elapsed();
    const finish = (): void =>
      report(signal ? { kind: "signalled", signal } : { kind: "exited", status: status ?? 0 });
    solver.on("close", finish);
    setTimeout(finish, DRAIN_MS);
  });
  keepMeasuring();
}

/** Waits for all of the solver's processes, since a wrapper may die at once while its child is still writing. */
async function stopAtDeadline(isOver: () => boolean): Promise<void> {
  isOverdue = true;
  tree.measure();
  tree.signal("SIGTERM");
  const killAt = elapsed() + GRACE_SECONDS;
  while (!isOver() && elapsed() < killAt) await sleep(20);
  report({ kind: "overran" });
}

/** Often at first, so that a short run is seen too, and then five times a second, or twenty with a memory limit. */
async function keepMeasuring(): Promise<void> {
  for (;;) {
    await sleep(Math.min(memoryMb ? 50 : 200, 10 + 50 * elapsed()));
    tree.measure();
    if (memoryMb && tree.usesMoreThan(memoryMb)) return report({ kind: "outOfMemory" });
  }
}

process.on("disconnect", abandon);
if (echoes) process.stdout.on("error", abandon);
for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"] as const) {
  // The SIGTERM of the deadline goes to the whole group, and so comes here too.
  process.on(signal, () => isOverdue || report({ kind: "signalled", signal }));
}
if (!process.connected) abandon();
try {
  start();
} catch (error) {
  report({ kind: "unstartable", reason: (error as Error).message });
}
