// Takes a sweep through kills, partitions and rebuilds. A coordinator, three workers and a fourth on which every
// run crashes each have a network namespace, and talk over CURVE. Usage, as root: pnpm trial:soak
import { randomInt } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { solverBuild } from "@ihtc/solver";
import { loadReplayFile, loadSolutionFile, readStore } from "@ihtc/store";
import { Installation } from "./installation.ts";
import { Machine } from "./network.ts";
import {
  check,
  checkOneResultPerRun,
  DB,
  enterScratchFolder,
  IHTC,
  queryValue,
  requireRootAnd,
  run,
  type Started,
  start,
  waitFor,
  writeSweep,
  writeWard,
} from "./trial.ts";

const SEEDS = 100;
const PAUSES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const RUNS = SEEDS * (PAUSES.length + 1);
const FAULTS = 66;
/** Every eleventh fault is a rebuild, and the others are kills and partitions by turns. */
const REBUILD_EVERY = 11;
const LEASE_SECONDS = 2;

/** A process that is kept going on one machine. */
interface Service {
  readonly machine: Machine;
  readonly command: readonly string[];
  /** A worker has its own. */
  readonly installation?: Installation;
  process: Started;
  recovery?: Promise<void>;
}

interface DoneRun {
  readonly run_id: number;
  readonly config: string;
  readonly seed: number;
  readonly ended_at: string;
  readonly solver_build: string;
}

const allStarted: Started[] = [];

function launch(command: readonly string[]): Started {
  allStarted.unshift(start(command));
  return allStarted[0];
}

function serve(machine: Machine, words: readonly string[], installation?: Installation): Service {
  const command = machine.inside(...words);
  return { machine, command, installation, process: launch(command) };
}

const countSaying = (words: string): number =>
  allStarted.filter(({ output }) => output.includes(words)).length;

async function kill(service: Service): Promise<void> {
  service.process.child.kill("SIGKILL");
  await service.process.exitStatus;
  await sleep(randomInt(1000));
  service.process = launch(service.command);
  await sleep(1000);
}

/** Both solvers change while a worker runs. It leaves at its next run of ours, and then all is put back. */
async function rebuild(service: Service): Promise<void> {
  const undos = [
    service.installation?.rebuild(),
    service.installation?.edit("stand-in.sh", (text) => text.replace("$1 $2", "another version")),
  ];
  await Promise.race([service.process.exitStatus, sleep(30_000, undefined, { ref: false })]);
  for (const undo of undos) undo?.();
  await kill(service);
}

/** Some partitions end within a lease, and some outlast it. */
async function partition({ machine }: Service): Promise<void> {
  const directions = [["input"], ["output"], ["input", "output"]] as const;
  machine.partition(directions[randomInt(directions.length)]);
  await sleep(randomInt(500, LEASE_SECONDS * 2500));
  machine.heal();
}

function doneRuns(): DoneRun[] {
  const sql = "SELECT run_id, config, seed, ended_at, solver_build FROM runs WHERE status = 'done'";
  return readStore(DB, (db) => db.prepare<[], DoneRun>(sql).all());
}

requireRootAnd({ ip: "iproute2", nft: "nftables" });
enterScratchFolder("soak");
writeWard("ward", 10, 7);
run([...IHTC, "keygen", "--worker=w1", "--worker=w2", "--worker=w3", "--worker=w4"]);
// The stand-in solver signs its solution, so that a result stored under the wrong run would show.
writeFileSync("stand-in.sh", `sleep "$1" && sed "1s/{/{ \\"signed\\": \\"$1 $2\\",/" ward.solution > "$3"\n`);
const spec = writeSweep("soak", {
  instances: ["ward.json"],
  seeds: SEEDS,
  moves: 10_000,
  configs: [
    { name: "solver" },
    {
      name: "stand-in",
      params: { pause: PAUSES },
      command: ["sh", "stand-in.sh", "{pause}", "{seed}", "{output}"],
    },
  ],
});

const coordinatorMachine = new Machine("coordinator", "10.77.0.1");
const workerMachines = [1, 2, 3, 4].map((n) => new Machine(`w${n}`, `10.77.0.${n + 1}`));
coordinatorMachine.wireTo(workerMachines);
const endpoint = `tcp://${coordinatorMachine.address}:5555`;
const startedAt = performance.now();
const workers = workerMachines.map((machine) => {
  const installation = new Installation(machine.name, ["stand-in.sh", "ward.solution"]);
  if (machine === workerMachines.at(-1)) {
    installation.edit("dist/solver-process.js", () => "process.exit(3);");
    rmSync(`${machine.name}/ward.solution`);
  }
  const key = `--key=../ihtc-keys/${machine.name}.key`;
  return serve(
    machine,
    installation.ihtc("worker", endpoint, key, "--slots=3", "--allow-commands"),
    installation,
  );
});
const flags = ["--workers=0", `--listen=${endpoint}`, "--keys=ihtc-keys", `--lease=${LEASE_SECONDS}`];
const coordinator = serve(coordinatorMachine, [...IHTC, "sweep", spec, ...flags]);
// The crashing worker gets no other faults.
const services = [coordinator, ...workers.slice(0, -1)];

// Faults are paced by progress, so that all of them fall within the sweep on a machine of any speed.
const faultCounts = new Map<string, number>();
const everDone = new Set<string>();
for (let fault = 1; fault <= FAULTS; fault++) {
  const due = (0.9 * RUNS * fault) / FAULTS;
  await waitFor(`result ${due}`, 300, () => queryValue("SELECT count(*) FROM result") >= due);
  const cause = fault % REBUILD_EVERY === 6 ? rebuild : fault % 2 ? kill : partition;
  const healthy = await waitFor("a machine to recover", 60, () => {
    const found = services.filter(
      ({ recovery, installation }) => !recovery && (installation || cause !== rebuild),
    );
    return found.length > 0 ? found : undefined;
  });
  const done = doneRuns();
  if (done.length === RUNS) break;
  for (const row of done) everDone.add(JSON.stringify(row));

  const service = healthy[randomInt(healthy.length)];
  const kind = `${cause.name}s of ${service === coordinator ? "the coordinator" : "a worker"}`;
  faultCounts.set(kind, (faultCounts.get(kind) ?? 0) + 1);
  console.log(`${done.length} runs done: ${cause.name} ${service.machine.name}`);
  service.recovery = cause(service).then(() => {
    service.recovery = undefined;
  });
}
await Promise.all(services.map((service) => service.recovery));
await waitFor("the sweep to end", 300, () => coordinator.process.child.exitCode !== null);
// A worker that was cut off at the very end has not heard that the sweep is finished.
for (const worker of workers) worker.process.child.kill("SIGTERM");
await Promise.all(workers.map((worker) => worker.process.exitStatus));

console.log(`\nThe sweep took ${Math.round((performance.now() - startedAt) / 1000)} s`);
const faults = [...faultCounts.values()].reduce((sum, count) => sum + count, 0);
check(
  faults >= 50,
  `${faults} faults: ${[...faultCounts]
    .sort()
    .map(([kind, count]) => `${count} ${kind}`)
    .join(", ")}`,
);
check((await coordinator.process.exitStatus) === 0, "the coordinator exits with status 0");
checkOneResultPerRun(RUNS);

const final = doneRuns();
for (const row of final) everDone.delete(JSON.stringify(row));
check(everDone.size === 0, `${everDone.size} results changed or vanished once stored`);
const wrongSolutions = readStore(DB, (db) =>
  final.filter(({ run_id, config, seed }) => {
    const pause = /pause=(.*)\]/.exec(config)?.[1];
    return JSON.parse(String(loadSolutionFile(db, run_id))).signed !== (pause && `${pause} ${seed}`);
  }),
);
check(
  wrongSolutions.length === 0,
  `${wrongSolutions.length} solutions are of another run, or another version of the stand-in`,
);
const wrongBuilds = readStore(DB, (db) =>
  final.filter(({ run_id, config, solver_build }) => {
    if (config !== "solver") return false;
    const ran = JSON.parse(String(loadReplayFile(db, run_id))).solverBuild;
    return ran !== solverBuild || solver_build !== solverBuild;
  }),
);
const builds = queryValue("SELECT count(DISTINCT solver_build) FROM runs");
check(
  wrongBuilds.length === 0 && builds === 2,
  `${wrongBuilds.length} runs are of another build, and the two solvers have ${builds} builds`,
);
check(countSaying("was rebuilt") > 0, `${countSaying("was rebuilt")} workers noticed that they were rebuilt`);
const crashing = `Resting the worker ${hostname()}:${workers.at(-1)?.process.child.pid}:`;
check(countSaying(crashing) > 0, `${countSaying(crashing)} coordinators named the crashing worker`);
const left = [coordinatorMachine, ...workerMachines].reduce(
  (sum, machine) => sum + machine.countProcesses(),
  0,
);
check(left === 0, `${left} processes are left`);
