import { spawn } from "node:child_process";
import { SUPERVISOR_ENTRY } from "../process-entries.ts";
import type { Claims, Usage } from "../protocol/messages.ts";
import { ProcessTree } from "./process-tree.ts";

export interface Launch {
  readonly command: readonly string[];
  readonly workingFolder: string;
  /** Seconds. */
  readonly deadline: number;
  readonly memoryMb?: number;
  /** The only ones that it may run on. */
  readonly processors?: readonly number[];
  /** On top of the worker's own variables. */
  readonly env: Readonly<Record<string, string>>;
  /** The supervisor removes this folder if the worker dies. */
  readonly scratchFolder: string;
  /** Whether the supervisor passes on what the solver prints. */
  readonly echoes?: boolean;
}

export type SolverEnd =
  | { readonly kind: "exited"; readonly status: number }
  | { readonly kind: "signalled"; readonly signal: NodeJS.Signals }
  | { readonly kind: "unstartable"; readonly reason: string }
  | { readonly kind: "overran" }
  | { readonly kind: "outOfMemory" }
  | { readonly kind: "unsupervised" };

/** What a supervisor saw of its solver. */
export interface Observation {
  readonly end: SolverEnd;
  /** The wall time of the solver's process. */
  readonly seconds: number;
  readonly log?: Buffer;
  readonly claims?: Claims;
  readonly usage?: Usage;
}

/** Runs a command, with no shell, in a session of its own. Nothing of the session outlives the promise. */
export function supervise(
  { env, ...launch }: Launch,
  signal: AbortSignal,
  onOutput?: (text: string) => void,
): Promise<Observation> {
  const pinning = launch.processors ? ["taskset", "--cpu-list", launch.processors.join()] : [];
  const [program, ...args] = [
    ...pinning,
    process.execPath,
    SUPERVISOR_ENTRY,
    JSON.stringify({ ...launch, echoes: Boolean(onOutput) }),
  ];
  return new Promise((resolve, reject) => {
    const supervisor = spawn(program, args, {
      // Any user can read a command line, and the variables may hold a licence key.
      env: { ...process.env, IHTC_RUN_ENV: JSON.stringify(env) },
      detached: true,
      stdio: ["ignore", onOutput ? "pipe" : "ignore", "ignore", "ipc"],
      serialization: "advanced",
    });
    if (onOutput) supervisor.stdout?.setEncoding("utf8").on("data", onOutput);
    const killAll = (): void => {
      if (supervisor.pid) new ProcessTree(supervisor.pid).signal("SIGKILL");
    };
    let observation: Observation | undefined;
    signal.addEventListener("abort", killAll);
    supervisor.on("message", (message: Observation) => {
      observation = message;
    });
    supervisor.on("error", reject);
    supervisor.on("exit", () => {
      signal.removeEventListener("abort", killAll);
      if (!observation) killAll();
    });
    supervisor.on("close", (status) => {
      const end: SolverEnd = status
        ? { kind: "unstartable", reason: `${SUPERVISOR_ENTRY} does not run. Build or install ihtc again` }
        : { kind: "unsupervised" };
      resolve(observation ?? { end, seconds: 0 });
    });
  });
}
