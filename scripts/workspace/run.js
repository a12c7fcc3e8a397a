import { spawnSync } from "node:child_process";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The root of the checkout. */
export const root = join(dirname(fileURLToPath(import.meta.url)), "..", "..");

/** The built CLI, as `bin.ihtc` names it. */
export const cli = join(root, "dist", "main.js");

/**
 * Runs a program to its end, with the workspace's tools on the PATH. If it fails, so does this process.
 * @param {string} program
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {string} Its standard output, if `options.stdio` pipes that.
 */
export function run(program, args, options = {}) {
  // On Windows, npm and the tools are batch files, which only a shell can start.
  const shell = process.platform === "win32" && program !== process.execPath;
  const result = spawnSync(program, args, {
    cwd: root,
    env: toolEnvironment(),
    stdio: "inherit",
    shell,
    maxBuffer: Number.POSITIVE_INFINITY,
    ...options,
  });
  if (result.status === 0) return String(result.stdout ?? "");
  for (const output of [result.stdout, result.stderr]) if (output) process.stderr.write(output);
  console.error(`Failed: ${[program, ...args].join(" ")}${result.error ? ` (${result.error.message})` : ""}`);
  process.exit(result.status ?? 1);
}

/** @returns {NodeJS.ProcessEnv} */
function toolEnvironment() {
  // During `npm install --global`, npm's settings would send our own install to the global folder too.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(global|location|prefix|force|dry_run|json)|path)$/i.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    PATH: [join(root, "node_modules", ".bin"), process.env.PATH].join(delimiter),
    TURBO_TELEMETRY_DISABLED: "1",
    TURBO_NO_UPDATE_NOTIFIER: "1",
  };
}
