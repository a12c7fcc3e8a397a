// Measures what the harness itself costs: planning, memory, results a second, and time per run.
// Linux only. Usage: pnpm benchmark:harness [RUNS]
import { readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { readInstance, readSolution } from "@ihtc/model/files";
import { formatReplayRecord, solve } from "@ihtc/solver";
import { validate } from "@ihtc/validator";
import { socketRoute } from "#harness/protocol/connection";
import { readWorkerKey } from "#harness/protocol/keys";
import type { Search } from "#harness/protocol/messages";
import type { Execute } from "#harness/worker/execute";
import { Worker } from "#harness/worker/worker";
import {
  check,
  checkOneResultPerRun,
  DB,
  enterScratchFolder,
  IHTC,
  printMachine,
  queryValue,
  run,
  startCoordinator,
  waitFor,
  writeSweep,
  writeWard,
} from "./trial.ts";

const RUNS = Number(process.argv[2] ?? 100_000);
const SIMULATED_WORKERS = 200;
const REAL_RUNS = 20;

const secondsSince = (time: number): number => (performance.now() - time) / 1000;

/** Answers at once, with a feasible solution and as much detail as a long run of the solver brings. */
async function simulatedSolver(): Promise<Execute> {
  const instance = readInstance("toy.json");
  const { cost } = validate(instance, readSolution("toy.solution", instance));
  const { moves, moveStats, params, record } = await solve(instance, { moves: 1000, threads: 1 });
  const search: Search = {
    ...{ cost, moves, params, secondsToFeasible: 0 },
    trace: Array.from({ length: 200 }, (_, step) => [step / 4, cost + 199 - step]),
    moveCounts: moveStats.map(({ move, tried, accepted }) => [move, tried, accepted]),
  };
  const files = [gzipSync(readFileSync("toy.solution")), gzipSync(formatReplayRecord(record))];
  const log = gzipSync(`Feasible, at a cost of ${cost}`).toString("base64");
  const evidence = { build: record.solverBuild, usage: { cpuSeconds: 60, peakMemoryMb: 90 }, log };
  return async ({ lease }) => ({
    message: { type: "result", lease, seconds: 0, exitStatus: 0, errorOutput: "", search, ...evidence },
    files,
  });
}

/** The simulated workers are real ones, each with its own CURVE connection, apart from their solver. */
async function measureCoordinator(): Promise<void> {
  const execute = await simulatedSolver();
  run([...IHTC, "keygen"]);
  const spec = writeSweep("large", { instances: ["toy.json"], seeds: RUNS, timeLimit: 60 });
  const startedAt = performance.now();
  const [sweep, endpoint] = await startCoordinator([...IHTC, "sweep", spec]);
  const planning = secondsSince(startedAt);
  check(
    planning < 5,
    `${RUNS} runs planned in ${planning.toFixed(2)} s from the start of the process (under 5)`,
  );

  const key = readWorkerKey("ihtc-keys/worker.key");
  const workers = Array.from({ length: SIMULATED_WORKERS }, () =>
    new Worker(socketRoute(endpoint, key), { slots: 1, patience: 60 }, execute).run(),
  );
  let peakMegabytes = 0;
  await waitFor("the sweep to end", 3600, () => {
    if (sweep.child.exitCode !== null) return true;
    const status = readFileSync(`/proc/${sweep.child.pid}/status`, "utf8");
    peakMegabytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? peakMegabytes * 1024) / 1024;
  });
  await Promise.all(workers);

  const rate = RUNS / queryValue("SELECT max(ended_at) - min(started_at) FROM attempt");
  const workersUsed = queryValue("SELECT count(DISTINCT worker_id) FROM attempt");
  check(rate >= 500, `${Math.round(rate)} results a second from ${workersUsed} workers (at least 500)`);
  check(peakMegabytes < 300, `the coordinator's memory peaks at ${Math.round(peakMegabytes)} MB (under 300)`);
  checkOneResultPerRun(RUNS);
  console.log(`       the database takes ${(statSync(DB).size / RUNS / 1024).toFixed(1)} kB a run`);
}

/** The wall time per run of a real sweep with one worker, beyond any time limit. */
function measureOverhead(ward: string, budget: { timeLimit?: number; moves?: number }): number {
  const name = `${ward}-${Object.keys(budget)}`;
  const spec = writeSweep(name, { instances: [`${ward}.json`], seeds: REAL_RUNS, ...budget });
  const startedAt = performance.now();
  run([...IHTC, "sweep", spec, "--workers=1", "--db=overhead.db"]);
  return secondsSince(startedAt) / REAL_RUNS - (budget.timeLimit ?? 0);
}

enterScratchFolder("throughput");
printMachine();
writeWard("toy", 10, 7);
writeWard("large", 500, 28);
await measureCoordinator();
for (const [ward, patients] of [
  ["toy", 10],
  ["large", 500],
] as const) {
  const beyond = measureOverhead(ward, { timeLimit: 1 });
  check(beyond < 0.5, `${beyond.toFixed(2)} s of overhead per timed run on ${patients} patients (under 0.5)`);
  // A time limit covers the solver's own start-up, which a budget of one move brings to light.
  console.log(`       a run of one move takes ${measureOverhead(ward, { moves: 1 }).toFixed(2)} s in all`);
}
