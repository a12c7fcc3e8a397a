import { InputError } from "@ihtc/basics";
import { pipeRoute, WARNING } from "../protocol/pipe.ts";
import { Worker, type WorkerOptions } from "./worker.ts";

/** What a coordinator tells a worker that it starts, as JSON in the only argument. */
export interface WorkerOrder extends Omit<WorkerOptions, "signal" | "onNotice" | "onWarning"> {
  /** The sweep file's folder. On a machine that lacks it, the worker stays where it was started. */
  readonly folder: string;
}

/** How long the last message may take to leave. */
const EXIT_MS = 500;

/** The whole life of a process that talks to its coordinator on standard input and output, and ends with them. */
export async function runPipedWorker(): Promise<void> {
  const { folder, ...options }: WorkerOrder = JSON.parse(process.argv[2]);
  const stop = new AbortController();
  const leave = (): void => stop.abort();
  for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) process.on(signal, leave);
  process.stdin.on("end", leave);
  for (const stream of [process.stdin, process.stdout, process.stderr]) stream.on("error", leave);
  try {
    process.chdir(folder);
  } catch {}

  const onWarning = (message: string): unknown =>
    process.stdout.write(`${WARNING}${message.replaceAll("\n", " ")}\n`);
  try {
    await new Worker(pipeRoute(process.stdin, process.stdout), {
      ...options,
      onWarning,
      signal: stop.signal,
    }).run();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The coordinator reads this, and shows it to the user.
    process.stderr.write(error.message);
    process.exitCode = 2;
  }
  process.stdin.destroy();
  // Output that a dead link never takes would keep the process alive.
  setTimeout(() => process.exit(), EXIT_MS).unref();
}
