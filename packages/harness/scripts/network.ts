import { spawnSync } from "node:child_process";
import { readOfProcess, run } from "./trial.ts";

/** A machine of the soak test: a network namespace, which reaches the other machines and nothing else. */
export class Machine {
  private readonly namespace: string;

  constructor(
    readonly name: string,
    readonly address: string,
  ) {
    this.namespace = `ihtc-soak-${process.pid}-${name}`;
    run(["ip", "netns", "add", this.namespace]);
    process.on("exit", () => run(["ip", "netns", "delete", this.namespace]));
  }

  /** The arguments that run a command on this machine. */
  inside(...command: string[]): string[] {
    return ["ip", "netns", "exec", this.namespace, ...command];
  }

  /** Gives this machine a bridge, and each of the others a cable to it. */
  wireTo(others: readonly Machine[]): void {
    this.ip("link add bridge0 up type bridge");
    this.ip(`address add ${this.address}/24 dev bridge0`);
    for (const other of others) {
      this.ip(`link add ${other.name} master bridge0 up type veth peer name eth0 netns ${other.namespace}`);
      other.ip(`address add ${other.address}/24 dev eth0`);
      other.ip("link set eth0 up");
    }
  }

  /** Silently drops the packets that come in, those that go out, or both. */
  partition(hooks: readonly ("input" | "output")[]): void {
    const chains = hooks.map((hook) => `chain ${hook} { type filter hook ${hook} priority 0; policy drop; }`);
    run(this.inside("nft", "-f", "-"), `table inet partition {\n${chains.join("\n")}\n}\n`);
  }

  heal(): void {
    run(this.inside("nft", "delete", "table", "inet", "partition"));
  }

  /** The ids of its processes whose command line has this part, with "\0" after each argument. */
  processes(commandPart = ""): number[] {
    const pids = run(["ip", "netns", "pids", this.namespace]).split("\n").filter(Boolean);
    return pids.filter((pid) => readOfProcess(pid, "cmdline").includes(commandPart)).map(Number);
  }

  kill(commandPart: string): void {
    for (const pid of this.processes(commandPart)) spawnSync("sh", ["-c", `kill -KILL ${pid}`]);
  }

  private ip(words: string): void {
    run(["ip", "-n", this.namespace, ...words.split(" ")]);
  }
}
