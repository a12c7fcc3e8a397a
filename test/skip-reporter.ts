import type { Reporter, TestModule } from "vitest/node";
import { missingPrerequisites } from "./prerequisites.ts";

/** Ends a run by saying what it skipped and why. With IHTC_NO_SKIPS set, a skip fails the run. */
export class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const files = modules
      .map((module) => ({
        name: module.relativeModuleId,
        skipped: [...module.children.allTests("skipped")].length,
      }))
      .filter(({ skipped }) => skipped > 0);
    if (files.length === 0) return;

    const reasons =
      missingPrerequisites.length > 0
        ? missingPrerequisites
        : ["A filter, a failed set-up or the test itself"];
    console.log("Skipped:");
    for (const { name, skipped } of files) console.log(`  ${skipped} in ${name}`);
    console.log(`Why:\n  ${reasons.join("\n  ")}`);
    if (!process.env.IHTC_NO_SKIPS) return;
    console.log("IHTC_NO_SKIPS is set, so this run has failed");
    process.exitCode = 1;
  }
}
