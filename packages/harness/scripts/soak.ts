// Takes a sweep through kills, partitions and rebuilds. A coordinator, three workers and a fourth on which every
// run crashes each have a network namespace, and talk over CURVE. Usage, as root: pnpm trial:soak
import { rmSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { Installation } from "./installation.ts";
import { Machine } from "./network.ts";
import { type Fault, LEASE_SECONDS, partition, Service, SoakSweep, STAND_IN_FILES } from "./soak-sweep.ts";
import { check, enterScratchFolder, IHTC, requireRootAnd, run } from "./trial.ts";

const FAULTS = 66;
/** Every eleventh fault is a rebuild, and the others are kills and partitions by turns. */
const REBUILD_EVERY = 11;

/** Both solvers change while a worker runs. It leaves at its next run of ours, and then all is put back. */
function rebuild(service: Service, installation: Installation): Fault {
  const cause = async (): Promise<void> => {
    const undos = [
      installation.rebuild(),
      installation.edit("stand-in.sh", (text) => text.replace("$1 $2", "another version")),
    ];
    await Promise.race([service.process.exitStatus, sleep(30_000, undefined, { ref: false })]);
    for (const undo of undos) undo();
    await service.restart();
  };
  return { kind: "rebuild", machine: service.machine, cause };
}

requireRootAnd({ ip: "iproute2", nft: "nftables" });
enterScratchFolder("soak");
run([...IHTC, "keygen", "--worker=w1", "--worker=w2", "--worker=w3", "--worker=w4"]);
const sweep = new SoakSweep(100);

const hub = new Machine("coordinator", "10.77.0.1");
const machines = [1, 2, 3, 4].map((n) => new Machine(`w${n}`, `10.77.0.${n + 1}`));
hub.wireTo(machines);
const endpoint = `tcp://${hub.address}:5555`;
const installations = machines.map(({ name }) => new Installation(name, STAND_IN_FILES));
installations[3].edit("dist/solver-process.js", () => "process.exit(3);");
rmSync("w4/ward.solution");
const workers = machines.map((machine, index) => {
  const flags = [`--key=../ihtc-keys/${machine.name}.key`, "--slots=3", "--allow-commands"];
  return new Service(machine, installations[index].ihtc("worker", endpoint, ...flags));
});
const flags = ["--workers=0", `--listen=${endpoint}`, "--keys=ihtc-keys", `--lease=${LEASE_SECONDS}`];
const coordinator = new Service(hub, [...IHTC, "sweep", sweep.spec, ...flags]);

// The crashing worker gets no other faults.
const [healthy, crashing] = [workers.slice(0, 3), workers[3]];
await sweep.causeFaults(FAULTS, (number) => {
  if (number % REBUILD_EVERY === 6)
    return healthy.map((service, index) => rebuild(service, installations[index]));
  return [coordinator, ...healthy].map((service) =>
    number % 2
      ? { kind: "kill", machine: service.machine, cause: () => service.restart() }
      : partition(service.machine, LEASE_SECONDS),
  );
});
await sweep.checkEnd(coordinator, 50);
// A worker that was cut off at the very end has not heard that the sweep is finished.
for (const worker of workers) worker.process.child.kill("SIGTERM");
await Promise.all(workers.map((worker) => worker.process.exitStatus));

const starts = [coordinator, ...workers].flatMap((service) => service.starts);
const countSaying = (words: string): number => starts.filter(({ output }) => output.includes(words)).length;
check(countSaying("was rebuilt") > 0, `${countSaying("was rebuilt")} workers noticed that they were rebuilt`);
const resting = countSaying(`Resting the worker ${hostname()}:${crashing.process.child.pid}:`);
check(resting > 0, `${resting} coordinators named the crashing worker`);
const left = [hub, ...machines].flatMap((machine) => machine.processes()).length;
check(left === 0, `${left} processes are left`);
