// Takes a sweep with --ssh through kills, partitions and restarts of sshd. The coordinator and three hosts with
// no Node each have a network namespace. Usage, as root: pnpm trial:ssh-soak [FAULTS]
import { setTimeout as sleep } from "node:timers/promises";
import { Machine } from "./network.ts";
import { type Fault, LEASE_SECONDS, partition, Service, SoakSweep, STAND_IN_FILES } from "./soak-sweep.ts";
import { SshLab } from "./ssh-lab.ts";
import { check, enterScratchFolder, IHTC, requireRootAnd, waitFor } from "./trial.ts";

const FAULTS = Number(process.argv[2] ?? 200);
/** An ssh link outlasts 5 s of silence, so partitions last up to 10. */
const PARTITION_SECONDS = 4;
const SSHD = "sshd";
const WORKER = "ssh-worker-process";

/** The faults that can happen to a host whose worker is running. */
function faultsOf(sshd: Service): Fault[] {
  const { machine } = sshd;
  if (machine.processes(WORKER).length === 0) return [];
  const kill = (kind: string, where: Machine, commandPart: string): Fault => ({
    kind: `kill of ${kind}`,
    machine,
    cause: () => {
      where.kill(commandPart);
      return sleep(1000);
    },
  });
  const restartSshd = (): Promise<void> => {
    machine.kill(SSHD);
    return sshd.restart();
  };
  return [
    kill("the worker", machine, WORKER),
    kill("ssh", hub, `\0${machine.name}\0`),
    { kind: "restart of sshd", machine, cause: restartSshd },
    partition(machine, PARTITION_SECONDS),
  ];
}

requireRootAnd({ ip: "iproute2", nft: "nftables", sshd: "openssh-server" });
const folder = enterScratchFolder("ssh-soak");
const sweep = new SoakSweep(FAULTS, { files: STAND_IN_FILES });
const lab = new SshLab(`${folder}/ssh`);
process.env.PATH = `${lab.bin}:${process.env.PATH}`;

const hub = new Machine("coordinator", "10.77.0.1");
const machines = [1, 2, 3].map((n) => new Machine(`lab${n}`, `10.77.0.${n + 1}`));
hub.wireTo(machines);
const servers = machines.map((machine) => {
  const options = { address: machine.address, port: 22, env: { TMPDIR: folder } };
  return new Service(machine, lab.addServer(machine.name, options).command);
});
const hosts = machines.map(({ name }) => name);
const flags = [`--ssh=${hosts}`, "--slots=3", "--allow-commands", `--lease=${LEASE_SECONDS}`];
const coordinator = new Service(hub, [...IHTC, "sweep", sweep.spec, ...flags]);

await sweep.causeFaults(FAULTS, () => {
  const onHosts = servers.flatMap(faultsOf);
  if (onHosts.length === 0) return [];
  const killCoordinator = {
    kind: "kill of the coordinator",
    machine: hub,
    cause: () => coordinator.restart(),
  };
  return [...onHosts, killCoordinator, partition(hub, PARTITION_SECONDS)];
});
await sweep.checkEnd(coordinator, FAULTS);

// Only sshd's own processes may stay. A worker that was cut off at the very end leaves within seconds.
const countLeft = (): number =>
  [hub, ...machines].flatMap((machine) => machine.processes()).length -
  machines.flatMap((machine) => machine.processes(SSHD)).length;
await waitFor("the processes to end", 30, () => countLeft() === 0).catch(() => {});
check(countLeft() === 0, `${countLeft()} processes are left`);
for (const machine of machines) machine.kill(SSHD);
