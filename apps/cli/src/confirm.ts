import { UsageError } from "./exit.ts";
import { printableLine } from "./output.ts";

/** Asks at the terminal. Only a yes is a yes, and where there is nobody to ask, the command needs --yes. */
export async function confirm(question: string): Promise<boolean> {
  if (!process.stdin.isTTY)
    throw new UsageError(`${question} There is no terminal to answer at, so pass --yes`);
  const { createInterface } = await import("node:readline");
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  return new Promise<boolean>((resolve) => {
    terminal.on("close", () => resolve(false));
    terminal.question(`${printableLine(question)} [y/N] `, (answer) =>
      resolve(/^y(es)?$/i.test(answer.trim())),
    );
  }).finally(() => terminal.close());
}
