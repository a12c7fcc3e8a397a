// Measures what --ssh costs, through a real sshd on loopback. Usage: pnpm benchmark:ssh [HOSTS] [RUNS]
import { freeLoopbackPort, SshLab } from "./ssh-lab.ts";
import {
  check,
  enterScratchFolder,
  IHTC,
  printMachine,
  queryValue,
  run,
  start,
  startCoordinator,
  waitFor,
  writeSweep,
  writeWard,
} from "./trial.ts";

const HOSTS = Number(process.argv[2] ?? 50);
const RUNS = Number(process.argv[3] ?? 1000);
const COPY = { name: "copy", command: ["cp", "ward.solution", "{output}"], files: ["ward.solution"] };

/** A figure about one sweep's workers and their attempts. */
function figure(expression: string, sweep: string): number {
  return queryValue(`SELECT ${expression} FROM sweep JOIN worker ON sweep_id = sweep.id
    LEFT JOIN attempt ON worker_id = worker.id WHERE sweep.name = '${sweep}'`);
}

/** From the start of the command until a run of our solver is stored. */
function secondsToFirstResult(name: string): number {
  const spec = writeSweep(name, { instances: ["ward.json"], moves: 1000 });
  const startedAt = Date.now() / 1000;
  run([...IHTC, "sweep", spec, "--ssh=lab"]);
  return figure("min(ended_at)", name) - startedAt;
}

/** Counted from when the last worker has joined. */
function resultsPerSecond(sweep: string): number {
  const allJoinedAt = figure("max(joined_at)", sweep);
  return figure(`sum(ended_at > ${allJoinedAt}) / (max(ended_at) - ${allJoinedAt})`, sweep);
}

function copySweep(name: string): string[] {
  const spec = writeSweep(name, { instances: ["ward.json"], moves: 1, seeds: RUNS, configs: [COPY] });
  return [...IHTC, "sweep", spec, "--allow-commands"];
}

async function sweepWithWorkersStartedByHand(name: string): Promise<void> {
  run([...IHTC, "keygen"]);
  const [sweep, endpoint] = await startCoordinator(copySweep(name));
  const worker = [...IHTC, "worker", endpoint, "--key=ihtc-keys/worker.key", "--slots=1", "--allow-commands"];
  for (let index = 0; index < HOSTS; index++) start(worker);
  await sweep.exitStatus;
}

const folder = enterScratchFolder("ssh-benchmark");
printMachine();
writeWard("ward", 10, 7);
const lab = new SshLab(`${folder}/ssh`);
process.env.PATH = `${lab.bin}:${process.env.PATH}`;
const port = await freeLoopbackPort();
const sshd = start(lab.addServer("lab", { port, env: { TMPDIR: folder } }).command);
await waitFor("sshd", 10, () => sshd.output.includes("Server listening"));

const [bare, installed] = ["bare", "installed"].map(secondsToFirstResult);
check(bare < 20, `the first result after ${bare.toFixed(1)} s on a host with no Node (under 20)`);
check(installed < 3, `and after ${installed.toFixed(1)} s on one that has the worker (under 3)`);

const hosts = Array.from({ length: HOSTS }, (_, index) => `host${index}`);
for (const host of hosts) lab.addAlias(host, "HostName 127.0.0.1", `Port ${port}`);
const startedAt = Date.now() / 1000;
await start([...copySweep("ssh"), `--ssh=${hosts}`, "--slots=1"]).exitStatus;
const joined = figure("count(DISTINCT worker.name)", "ssh");
check(
  joined === HOSTS,
  `${joined} hosts have joined after ${(figure("max(joined_at)", "ssh") - startedAt).toFixed(1)} s`,
);

await sweepWithWorkersStartedByHand("by-hand");
const [overSsh, byHand] = ["ssh", "by-hand"].map(resultsPerSecond);
check(
  overSsh >= 0.9 * byHand,
  `${overSsh.toFixed(1)} results a second over ssh, and ${byHand.toFixed(1)} from workers started by hand (nine tenths)`,
);
process.exit();
