// Takes a sweep through kills and partitions, with a coordinator and three workers that each have
// a network namespace and talk over CURVE. Usage, as root: pnpm trial:soak
import { randomInt } from "node:crypto";
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { loadSolutionFile, readStore } from "@ihtc/store";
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
const FAULTS = 60;
const LEASE_SECONDS = 2;

/** A process that is kept going on one machine. */
interface Service {
  readonly machine: Machine;
  readonly command: readonly string[];
  process: Started;
  troubled?: Promise<void>;
}

interface DoneRun {
  readonly run_id: number;
  readonly config: string;
  readonly seed: number;
  readonly ended_at: string;
}

function serve(machine: Machine, ...args: string[]): Service {
  const command = machine.inside(...IHTC, ...args);
  return { machine, command, process: start(command) };
}

async function kill(service: Service): Promise<void> {
  service.process.child.kill("SIGKILL");
  await service.process.exitStatus;
  await sleep(randomInt(1000));
  service.process = start(service.command);
  await sleep(1000);
}

/** Some partitions end within a lease, and some outlast it. */
async function partition({ machine }: Service): Promise<void> {
  const directions = [["input"], ["output"], ["input", "output"]] as const;
  machine.partition(directions[randomInt(directions.length)]);
  await sleep(randomInt(500, LEASE_SECONDS * 2500));
  machine.heal();
}

function doneRuns(): DoneRun[] {
  const sql = "SELECT run_id, config, seed, ended_at FROM runs WHERE status = 'done'";
  return readStore(DB, (db) => db.prepare<[], DoneRun>(sql).all());
}

requireRootAnd({ ip: "iproute2", nft: "nftables" });
enterScratchFolder("soak");
writeWard("ward", 10, 7);
run([...IHTC, "keygen", "--worker=w1", "--worker=w2", "--worker=w3"]);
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
const spokes = [1, 2, 3].map((n) => new Machine(`w${n}`, `10.77.0.${n + 1}`));
hub.wireTo(spokes);
const endpoint = `tcp://${hub.address}:5555`;
const startedAt = performance.now();
const workers = spokes.map((machine) =>
  serve(machine, "worker", endpoint, `--key=ihtc-keys/${machine.name}.key`, "--slots=3", "--allow-commands"),
);
const coordinator = serve(
  hub,
  "sweep",
  spec,
  "--workers=0",
  `--listen=${endpoint}`,
  "--keys=ihtc-keys",
  `--lease=${LEASE_SECONDS}`,
);
const services = [coordinator, ...workers];

// Faults are paced by progress, so that all of them fall within the sweep on a machine of any speed.
const tally = new Map<string, number>();
const everDone = new Set<string>();
for (let fault = 1; fault <= FAULTS; fault++) {
  const due = (0.9 * RUNS * fault) / FAULTS;
  await waitFor(`result ${due}`, 300, () => ask("SELECT count(*) FROM result") >= due);
  const calm = await waitFor("a machine to recover", 60, () => {
    const found = services.filter((service) => !service.troubled);
    return found.length > 0 ? found : undefined;
  });
  const done = doneRuns();
  if (done.length === RUNS) break;
  for (const row of done) everDone.add(JSON.stringify(row));

  const service = calm[randomInt(calm.length)];
  const trouble = fault % 2 ? kill : partition;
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
check(misfiled.length === 0, `${misfiled.length} solutions are stored under another run`);
const left = [hub, ...spokes].reduce((sum, machine) => sum + machine.countProcesses(), 0);
check(left === 0, `${left} processes are left`);
