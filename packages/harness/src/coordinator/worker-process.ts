import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { MAX_ERROR_LENGTH } from "../protocol/limits.ts";
import { framesOfLine, WARNING } from "../protocol/pipe.ts";
import type { SweepContext } from "./options.ts";
import type { Site } from "./site.ts";

export interface ProcessEnd {
  readonly status: number | null;
  readonly signal: NodeJS.Signals | null;
}

const STOP_MS = 3000;
/** How long to wait for the last output of a process whose own children keep its pipes open. */
const DRAIN_MS = 200;

/**
 * A child process whose standard input and output lead to a worker: the worker itself, or ssh.
 * The worker ends when its input does, so it cannot outlive the coordinator, even one that is killed.
 */
export class WorkerProcess extends EventEmitter<{ message: []; text: [line: string] }> {
  readonly uid = randomUUID();
  /** Resolves once the coordinator has all of its messages. Rejects if the program cannot be started. */
  readonly ended: Promise<ProcessEnd>;
  /** The end of its standard error. */
  errorOutput = "";
  private readonly child: ChildProcessWithoutNullStreams;

  constructor(
    { listener, coordinator, options }: SweepContext,
    site: Site,
    [program, ...args]: readonly string[],
    env: NodeJS.ProcessEnv,
  ) {
    super();
    // Detached, so that Ctrl-C reaches the coordinator alone, and ssh has no terminal on which to ask anything.
    this.child = spawn(program, args, { env: { ...process.env, ...env }, detached: true });
    const { stdin, stdout, stderr } = this.child;
    const pipe = listener.addPipe(this.uid, stdin);
    coordinator.sites.set(this.uid, site);
    // Input that the process does not take is explained by its end.
    stdin.on("error", () => {});
    stderr.setEncoding("utf8").on("data", (text: string) => {
      this.errorOutput = (this.errorOutput + text).slice(-MAX_ERROR_LENGTH);
    });
    createInterface({ input: stdout }).on("line", (line) => {
      const frames = framesOfLine(line);
      if (frames) {
        pipe.receive(frames);
        this.emit("message");
      } else if (line.startsWith(WARNING)) options.onWarning(`${site.name}: ${line.slice(WARNING.length)}`);
      else this.emit("text", line);
    });
    this.ended = this.waitForEnd().finally(() => {
      pipe.close();
      coordinator.sites.delete(this.uid);
    });
  }

  /** Resolves when the process has taken the data, or has closed its input. */
  write(data: string | Uint8Array): Promise<unknown> {
    return new Promise((resolve) => this.child.stdin.write(data, resolve));
  }

  /** Lets the worker kill its runs and leave. If it does not, it is killed. */
  stop(): void {
    this.child.stdin.end();
    setTimeout(() => this.kill(), STOP_MS).unref();
  }

  /** Kills its process group, which holds any proxy that ssh has started. */
  kill(): void {
    const { pid, exitCode, signalCode } = this.child;
    try {
      if (pid && exitCode === null && signalCode === null) process.kill(-pid, "SIGKILL");
    } catch {
      // It has just ended by itself.
    }
  }

  private async waitForEnd(): Promise<ProcessEnd> {
    const closed = new Promise((resolve) => this.child.on("close", resolve));
    const [status, signal] = await once(this.child, "exit");
    await Promise.race([closed, sleep(DRAIN_MS, undefined, { ref: false })]);
    for (const stream of this.child.stdio) stream?.destroy();
    return { status, signal };
  }
}
