// `npm start` sets up and runs the example; `npm start -- ARGS` sets up and runs the CLI.

import { spawn } from "node:child_process";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { runExample } from "./workspace/example.js";
import { cli } from "./workspace/run.js";
import { setUp } from "./workspace/set-up.js";

setUp({ sqlite: true });
const args = process.argv.slice(2);
if (args.length === 0) runExample();
else runCli(args);

/**
 * In a process of its own, because a time limit counts from the start of the process.
 * @param {string[]} args
 * @returns {void}
 */
function runCli(args) {
  // npm has moved to the root of the checkout, but paths are meant from where the user stands.
  const child = spawn(process.execPath, [cli, ...args], { cwd: process.env.INIT_CWD, stdio: "inherit" });
  child.on("exit", (status, signal) => {
    process.exitCode = signal ? 128 + constants.signals[signal] : (status ?? 1);
  });
  // A terminal sends Ctrl-C to the child itself, which would take a second one for "stop at once".
  const onTerminal = [0, 1, 2].some(isatty);
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM"])) {
    process.on(signal, () => {
      if (!child.killed && !(signal === "SIGINT" && onTerminal)) child.kill(signal);
    });
  }
  // npm passes SIGTERM only to the shell between us, which dies of it without passing it on.
  const parent = process.ppid;
  setInterval(() => process.ppid === parent || child.killed || child.kill("SIGTERM"), 250).unref();
}
