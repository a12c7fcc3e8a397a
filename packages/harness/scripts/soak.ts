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
  ask,
  check,
  checkOneResultPerRun,
  DB,
  enterScratchFolder,
  IHTC,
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
  troubled?: Promise<void>;
}

interface DoneRun {
  readonly run_id: number;
  readonly config: string;
  readonly seed: number;
  readonly ended_at: string;
  readonly solver_build: string;
}

const everStarted: Started[] = [];

function launch(command: readonly string[]): Started {
  everStarted.unshift(start(command));
  return everStarted[0];
}

function serve(machine: Machine, words: readonly string[], installation?: Installation): Service {
  const command = machine.inside(...words);
  return { machine, command, installation, process: launch(command) };
}

const timesSaid = (words: string): number =>
  everStarted.filter(({ output }) => output.includes(words)).length;

async function kill(service: Service): Promise<void> {
  service.process.child.kill("SIGKILL");
  await service.process.exitStatus;
  await sleep(randomInt(1000));
  service.process = launch(service.command);
  await sleep(1000);
}

/** Both solvers change under a worker's feet. It leaves at its next run of ours, and then all is put back. */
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

const hub = new Machine("coordinator", "10.77.0.1");
const spokes = [1, 2, 3, 4].map((n) => new Machine(`w${n}`, `10.77.0.${n + 1}`));
hub.wireTo(spokes);
const endpoint = `tcp://${hub.address}:5555`;
const startedAt = performance.now();
const workers = spokes.map((machine) => {
  const installation = new Installation(machine.name, ["stand-in.sh", "ward.solution"]);
  if (machine === spokes.at(-1)) {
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
const coordinator = serve(hub, [...IHTC, "sweep", spec, ...flags]);
// The crashing worker is left in peace to do its harm.
const services = [coordinator, ...workers.slice(0, -1)];

// Faults are paced by progress, so that all of them fall within the sweep on a machine of any speed.
const tally = new Map<string, number>();
const everDone = new Set<string>();
for (let fault = 1; fault <= FAULTS; fault++) {
  const due = (0.9 * RUNS * fault) / FAULTS;
  await waitFor(`result ${due}`, 300, () => ask("SELECT count(*) FROM result") >= due);
  const trouble = fault % REBUILD_EVERY === 6 ? rebuild : fault % 2 ? kill : partition;
  const calm = await waitFor("a machine to recover", 60, () => {
    const found = services.filter(
      ({ troubled, installation }) => !troubled && (installation || trouble !== rebuild),
    );
    return found.length > 0 ? found : undefined;
  });
  const done = doneRuns();
  if (done.length === RUNS) break;
  for (const row of done) everDone.add(JSON.stringify(row));

  const service = calm[randomInt(calm.length)];
  const kind = `${trouble.name}s of ${service === coordinator ? "the coordinator" : "a worker"}`;
  tally.set(kind, (tally.get(kind) ?? 0) + 1);
  console.log(`${done.length} runs done: ${trouble.name} ${service.machine.name}`);
  service.troubled = trouble(service).then(() => {
    service.troubled = undefined;
  });
}
await Promise.all(services.map((service) => service.troubled));
await waitFor("the sweep to end", 300, () => coordinator.process.child.exitCode !== null);
// A worker that was cut off at the very end has not heard that the sweep is finished.
for (const worker of workers) worker.process.child.kill("SIGTERM");
await Promise.all(workers.map((worker) => worker.process.exitStatus));

console.log(`\nThe sweep took ${Math.round((performance.now() - startedAt) / 1000)} s`);
const faults = [...tally.values()].reduce((sum, count) => sum + count, 0);
check(
  faults >= 50,
  `${faults} faults: ${[...tally]
    .sort()
    .map(([kind, count]) => `${count} ${kind}`)
    .join(", ")}`,
);
check((await coordinator.process.exitStatus) === 0, "the coordinator exits with status 0");
checkOneResultPerRun(RUNS);

const final = doneRuns();
for (const row of final) everDone.delete(JSON.stringify(row));
check(everDone.size === 0, `${everDone.size} results changed or vanished once stored`);
const misfiled = readStore(DB, (db) =>
  final.filter(({ run_id, config, seed }) => {
    const pause = /pause=(.*)\]/.exec(config)?.[1];
    return JSON.parse(String(loadSolutionFile(db, run_id))).signed !== (pause && `${pause} ${seed}`);
  }),
);
check(
  misfiled.length === 0,
  `${misfiled.length} solutions are of another run, or another version of the stand-in`,
);
const mislabelled = readStore(DB, (db) =>
  final.filter(({ run_id, config, solver_build }) => {
    if (config !== "solver") return false;
    const ran = JSON.parse(String(loadReplayFile(db, run_id))).solverBuild;
    return ran !== solverBuild || solver_build !== solverBuild;
  }),
);
const builds = ask("SELECT count(DISTINCT solver_build) FROM runs");
check(
  mislabelled.length === 0 && builds === 2,
  `${mislabelled.length} runs are of another build, and the two solvers have ${builds} builds`,
);
check(timesSaid("was rebuilt") > 0, `${timesSaid("was rebuilt")} workers noticed that they were rebuilt`);
const crashing = `Resting the worker ${hostname()}:${workers.at(-1)?.process.child.pid}:`;
check(timesSaid(crashing) > 0, `${timesSaid(crashing)} coordinators named the crashing worker`);
const left = [hub, ...spokes].reduce((sum, machine) => sum + machine.countProcesses(), 0);
check(left === 0, `${left} processes are left`);
