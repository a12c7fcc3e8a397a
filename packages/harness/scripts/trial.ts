// What the trials and benchmarks share.
import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { formatInstance, formatSolution, generateWithSolution } from "@ihtc/model";
import { readStore } from "@ihtc/store";

/** As seen from dist/scripts. */
export const CHECKOUT = fileURLToPath(new URL("../../../..", import.meta.url));
/** The bundled command line, as users install it. */
export const IHTC = [process.execPath, join(CHECKOUT, "dist/main.js")];
export const DB = "results/ihtc.db";

export interface Started {
  readonly child: ChildProcess;
  readonly exitStatus: Promise<number | null>;
  /** Both streams, so far. */
  output: string;
}

const children = new Set<ChildProcess>();

/** Moves into a new folder. When the script ends, its processes are killed, and the folder goes if all went well. */
export function enterScratchFolder(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), `ihtc-${name}-`));
  process.chdir(folder);
  // Killed processes cannot remove their own temporary files.
  process.env.TMPDIR = folder;
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));
  process.on("exit", (status) => {
    for (const child of children) child.kill("SIGKILL");
    if (status === 0) rmSync(folder, { recursive: true, force: true });
    else console.error(`The files are kept in ${folder}`);
  });
  return folder;
}

/** Ends the script unless it runs as root and finds each program, which is listed with its Debian package. */
export function requireRootAnd(programs: Readonly<Record<string, string>>): void {
  const missing = Object.entries(programs).filter(([program]) => spawnSync(program, ["-V"]).error);
  if (process.getuid?.() !== 0) console.error("This script makes network namespaces, so it must run as root");
  else if (missing.length > 0)
    console.error(`First run: apt-get install ${missing.map(([, name]) => name).join(" ")}`);
  else return;
  process.exit(2);
}

export function run([program, ...args]: readonly string[], input?: string): string {
  return execFileSync(program, args, { encoding: "utf8", input, stdio: "pipe" });
}

export function start([program, ...args]: readonly string[]): Started {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"] });
  children.add(child);
  const exitStatus = new Promise<number | null>((resolve) => child.on("close", resolve));
  const started = { child, exitStatus, output: "" };
  child.on("exit", () => children.delete(child));
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      started.output += text;
    });
  }
  return started;
}

/** Starts a sweep that has no workers of its own, and waits until they can join. It needs the keys of `ihtc keygen`. */
export async function startCoordinator(
  command: readonly string[],
): Promise<[sweep: Started, endpoint: string]> {
  const sweep = start([...command, "--workers=0", "--listen=tcp://127.0.0.1:*", "--keys=ihtc-keys"]);
  return [sweep, await waitFor("the coordinator", 120, () => /ihtc worker (\S+)/.exec(sweep.output)?.[1])];
}

export function printMachine(): void {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}, load ${loadavg()[0]}`);
}

/** A file of a process in /proc, or nothing if the process has ended. */
export function readOfProcess(pid: string, file: "cmdline" | "environ"): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

/** Polls until `probe` gives something. A probe that throws is taken to mean "not yet". */
export async function waitFor<T>(what: string, seconds: number, probe: () => T): Promise<NonNullable<T>> {
  const giveUpAt = performance.now() + seconds * 1000;
  let cause: unknown;
  while (performance.now() < giveUpAt) {
    try {
      const found = probe();
      if (found) return found;
    } catch (error) {
      cause = error;
    }
    await sleep(100);
  }
  throw new Error(`Gave up after ${seconds} s of waiting for ${what}`, { cause });
}

/** Writes NAME.json and a feasible solution, NAME.solution. */
export function writeWard(name: string, patients: number, days: number): void {
  const { instance, solution } = generateWithSolution({ patients, days });
  writeFileSync(`${name}.json`, formatInstance(instance));
  writeFileSync(`${name}.solution`, formatSolution(instance, solution));
}

export function writeSweep(name: string, spec: object): string {
  writeFileSync(`${name}.yaml`, JSON.stringify({ name, ...spec }));
  return `${name}.yaml`;
}

/** The first value of the first row. */
export function queryValue<T = number>(sql: string): T {
  return readStore(DB, (db) => db.prepare(sql).pluck().get() as T);
}

/** Prints a verdict. One that is bad makes the script fail in the end. */
export function check(holds: boolean, claim: string): void {
  console.log(`${holds ? "ok    " : "FAILED"} ${claim}`);
  if (!holds) process.exitCode = 1;
}

export function checkOneResultPerRun(runs: number): void {
  const done = queryValue("SELECT count(*) FROM runs WHERE status = 'done' AND verified");
  const wins = queryValue("SELECT count(*) FROM attempts WHERE ending = 'finished'");
  const won = queryValue("SELECT count(DISTINCT run_id) FROM attempts WHERE ending = 'finished'");
  const endings = queryValue<string>(`SELECT group_concat(n || ' ' || ending, ', ')
    FROM (SELECT coalesce(ending, 'open') AS ending, count(*) AS n FROM attempts GROUP BY 1 ORDER BY n DESC)`);
  check(done === runs && won === runs, `${done} of ${runs} runs have a result`);
  check(wins === won, `${wins - won} runs have two (attempts: ${endings})`);
  const integrity = queryValue<string>("PRAGMA integrity_check");
  check(integrity === "ok", `PRAGMA integrity_check: ${integrity}`);
}
