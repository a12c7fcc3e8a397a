import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { SkipReporter } from "./test/skip-reporter.ts";

export default defineConfig({
  test: {
    include: ["{apps,packages}/*/src/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: "test/official-data.ts",
    reporters: ["default", new SkipReporter()],
    // Most tests wait on other processes, so three files at a time pay even on two cores.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    // Many tests start real processes. The time-outs only catch hangs; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
