import { type ChildProcess, fork } from "node:child_process";
import type { ServedData } from "./served-data.ts";

/** Renders reports, one at a time, in a process of its own: a large one takes seconds, in which the server must answer. */
export class ReportRenderer {
  private child?: ChildProcess;

  render(served: ServedData): Promise<string> {
    if (!this.child?.connected) {
      this.child = fork(new URL("../dist/report-process.js", import.meta.url), { execArgv: [] });
    }
    const { child } = this;
    return new Promise<string>((resolve, reject) => {
      child.once("message", resolve).on("error", reject);
      child.once("exit", (code, signal) =>
        reject(new Error(`the report's process ended with ${signal ?? code}`)),
      );
      child.send(served);
    }).finally(() => child.removeAllListeners("exit").removeAllListeners("error"));
  }

  close(): void {
    this.child?.kill();
  }
}
