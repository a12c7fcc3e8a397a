import { spawn } from "node:child_process";
import { SUPERVISOR_ENTRY } from "../process-entries.ts";

export interface Order {
  readonly command: readonly string[];
  /** Seconds. */
  readonly deadline: number;
  /** The run's scratch folder, which the supervisor removes if the worker dies. */
  readonly folder: string;
  /** How many of the last characters of output to keep. */
  readonly outputLength: number;
}

export interface Outcome {
  readonly end:
    | { readonly kind: "exited"; readonly status: number }
    | { readonly kind: "signalled"; readonly signal: NodeJS.Signals }
    | { readonly kind: "unstartable"; readonly reason: string }
    | { readonly kind: "overran" }
    | { readonly kind: "unsupervised" };
  /** The wall time of the solver's process. */
  readonly seconds: number;
  readonly output: string;
}

/** Runs a command, with no shell, in a process group of its own. Nothing of the group outlives the promise. */
export function supervise(order: Order, signal: AbortSignal): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const supervisor = spawn(process.execPath, [SUPERVISOR_ENTRY, JSON.stringify(order)], {
      detached: true,
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
    const killGroup = (): void => {
      try {
        if (supervisor.pid) process.kill(-supervisor.pid, "SIGKILL");
      } catch {
        // The group is gone already.
      }
    };
    let outcome: Outcome = { end: { kind: "unsupervised" }, seconds: 0, output: "" };
    signal.addEventListener("abort", killGroup);
    supervisor.on("message", (message: Outcome) => {
      outcome = message;
    });
    supervisor.on("error", reject);
    supervisor.on("exit", () => {
      signal.removeEventListener("abort", killGroup);
      killGroup();
    });
    supervisor.on("close", () => resolve(outcome));
  });
}
