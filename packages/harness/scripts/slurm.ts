// Starts a real one-node Slurm in namespaces of its own, and runs a sweep through it.
// It touches no Slurm that the machine may have. Usage, as root: pnpm trial:slurm
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import {
  check,
  checkOneResultPerRun,
  enterScratchFolder,
  IHTC,
  queryValue,
  readOfProcess,
  requireRootAnd,
  run,
  start,
  waitFor,
  writeSweep,
  writeWard,
} from "./trial.ts";

const HOST = "ihtc-slurm";
const ADDRESS = "10.78.0.1";
/** Slurm itself goes by the address above. The host's name has only this one. */
const IPV6_ADDRESS = "fd78::1";
const CPUS = 3;
/** More than fit, so that some are still queued at the end and have to be cancelled. */
const WORKERS = 6;
const SEEDS = 12;

function isolate(): never {
  requireRootAnd({ ip: "iproute2", slurmctld: "slurmctld", slurmd: "slurmd", sbatch: "slurm-client" });
  // The daemons die with the process namespace, however the script ends.
  const namespaces = ["--net", "--uts", "--pid", "--mount-proc", "--kill-child"];
  const { status } = spawnSync("unshare", [...namespaces, process.execPath, process.argv[1]], {
    stdio: "inherit",
  });
  process.exit(status ?? 1);
}

async function startSlurm(folder: string): Promise<void> {
  // Name look-ups fail on a host whose only address is loopback.
  for (const words of [
    "link set lo up",
    "link add eth0 up type veth peer name eth1",
    "link set eth1 up",
    `address add ${ADDRESS}/24 dev eth0`,
    `address add ${IPV6_ADDRESS}/64 dev eth0 nodad`,
  ]) {
    run(["ip", ...words.split(" ")]);
  }
  writeFileSync("/proc/sys/kernel/hostname", HOST);
  writeFileSync("hosts", `127.0.0.1 localhost\n${IPV6_ADDRESS} ${HOST}\n`);
  run(["mount", "--bind", "hosts", "/etc/hosts"]);

  for (const name of ["state", "spool", "results"]) mkdirSync(name);
  process.env.SLURM_CONF = `${folder}/slurm.conf`;
  writeFileSync(
    process.env.SLURM_CONF,
    `ClusterName=ihtc
SlurmctldHost=${HOST}(${ADDRESS})
SlurmUser=root
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
SlurmctldLogFile=${folder}/slurmctld.log
SlurmdLogFile=${folder}/slurmd.log
NodeName=${HOST} NodeAddr=${ADDRESS} CPUs=${CPUS}
PartitionName=main Nodes=ALL Default=YES State=UP
PartitionName=other Nodes=ALL State=UP
`,
  );
  start(["slurmctld", "-D"]);
  // The database is on a local disk, which the compute node cannot see.
  start(["unshare", "--mount", "sh", "-c", "mount -t tmpfs -o ro none results && exec slurmd -D"]);
  await waitFor("Slurm's node", 60, () => run(["sinfo", "--noheader", "--format=%T"]).trim() === "idle");
}

/** The command line and the environment of every process. */
function whatProcessesShow(): string[] {
  const pids = readdirSync("/proc").filter((name) => /^\d+$/.test(name));
  return pids.flatMap((pid) => [readOfProcess(pid, "cmdline"), readOfProcess(pid, "environ")]);
}

const queue = (format: string): string[] =>
  run(["squeue", "--noheader", "--array", `--format=${format}`])
    .split("\n")
    .filter(Boolean);

// The first process of a namespace has the id 1.
if (process.pid !== 1) isolate();
await startSlurm(enterScratchFolder("slurm"));
console.log(run(["sbatch", "--version"]).trim());

writeWard("ward", 10, 7);
// Together these outlast the coordinator's first look at the queue.
const slow = ["sh", "-c", 'sleep 8 && cp ward.solution "$0"', "{output}"];
const spec = writeSweep("cluster", {
  instances: ["ward.json"],
  seeds: SEEDS,
  moves: 10_000,
  configs: [{ name: "solver" }, { name: "slow", command: slow }],
});
// Defaults of the user's, under which squeue and scancel would not see the job.
const defaults = ["SQUEUE_PARTITION=main", "SCANCEL_PARTITION=main"];
const flags = [`--slurm=${WORKERS}`, "--sbatch=--partition=other", "--allow-commands"];
const sweep = start(["env", ...defaults, ...IHTC, "sweep", spec, ...flags]);
const jobId = await waitFor("the job", 60, () => /Slurm job (\d+)/.exec(sweep.output)?.[1]);
const workerPid = await waitFor("a slow run to begin", 120, () => {
  const sql = `SELECT worker FROM attempts
    WHERE config = 'slow' AND ending IS NULL AND unixepoch('subsec') - unixepoch(started_at, 'subsec') < 4`;
  return queryValue<string>(sql).split(":")[1];
});

const partitions = queue("%P");
check(
  partitions.join() === Array(WORKERS).fill("other").join(),
  `${partitions.length} tasks in the partition asked for`,
);
const secretKey =
  /"secretKey": "(.{40})"/.exec(run(["scontrol", "write", "batch_script", jobId, "-"]))?.[1] ?? "";
check(
  !whatProcessesShow().some((text) => text.includes(secretKey)),
  "the key is in no command line or environment",
);

// To a job, being cancelled and being pre-empted are the same signals.
const task = /SLURM_ARRAY_TASK_ID=(\d+)/.exec(readFileSync(`/proc/${workerPid}/environ`, "utf8"))?.[1];
run(["scancel", `${jobId}_${task}`]);

await waitFor("the sweep to end", 300, () => sweep.child.exitCode !== null);
check((await sweep.exitStatus) === 0, "the sweep exits with status 0");
checkOneResultPerRun(2 * SEEDS);
const cutOff = queryValue("SELECT count(*) FROM attempts WHERE ending IN ('lost', 'stopped')");
const blamed = queryValue(
  "SELECT count(*) FROM attempts WHERE ending IN ('crashed', 'timeout', 'memory', 'invalid')",
);
check(
  cutOff > 0 && blamed === 0,
  `ending task ${task} in mid-run cut off ${cutOff} attempts, and failed ${blamed}`,
);
// Workers that were left queued would start now, and wait ten minutes for the coordinator.
const emptied = await waitFor("the queue to empty", 30, () => queue("%i").length === 0).catch(() => false);
check(emptied, "nothing is left in the queue");
console.log(`\n${sweep.output}`);
process.exit();
