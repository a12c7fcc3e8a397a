import {
  type ChildProcessWithoutNullStreams,
  type SpawnOptionsWithoutStdio,
  spawn,
} from "node:child_process";
import { fileURLToPath } from "node:url";

export interface CliResult {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** The bundle, which is what users run, and starts twice as fast as the packages. */
export const cliPath: string = fileURLToPath(new URL("../../../../dist/main.js", import.meta.url));

/** Runs the built CLI to its end, as a child process. */
export function ihtc(args: readonly string[], options: SpawnOptionsWithoutStdio = {}): Promise<CliResult> {
  return startIhtc(args, options).result;
}

/** Starts the built CLI, for a test that signals it or watches its output. */
export function startIhtc(
  args: readonly string[],
  options: SpawnOptionsWithoutStdio = {},
): { child: ChildProcessWithoutNullStreams; result: Promise<CliResult> } {
  const child = spawn(process.execPath, [cliPath, ...args], options);
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text: string) => {
      output[stream] += text;
    });
  }
  const result = new Promise<CliResult>((resolve, reject) => {
    child.on("error", reject).on("close", (status) => resolve({ status, ...output }));
  });
  return { child, result };
}
