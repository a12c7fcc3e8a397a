import { execFile } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { cliPath } from "../apps/cli/src/testing/run-cli.ts";

/** Runs the shell blocks of a page of the manual beside a copy of examples/, up to the first failure. Gives their output. */
export async function followManual(name: string, cwd: string, env: object = {}): Promise<string> {
  cpSync(new URL("../examples", import.meta.url), join(cwd, "examples"), { recursive: true });
  const page = readFileSync(new URL(`../docs/${name}`, import.meta.url), "utf8");
  const blocks = [...page.matchAll(/```sh\n(.*?)```/gs)].map(([, commands]) => commands);
  const script = ['ihtc() { node "$IHTC" "$@"; }', ...blocks].join("\n");
  const options = { cwd, env: { ...process.env, IHTC: cliPath, ...env } };
  return (await promisify(execFile)("sh", ["-ec", script], options)).stdout;
}
