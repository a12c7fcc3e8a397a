import { defineConfig } from "vitest/config";
import { SkipReporter } from "./test/skip-reporter.ts";

export default defineConfig({
  test: {
    include: ["{apps,packages}/*/src/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: "test/official-data.ts",
    reporters: ["default", new SkipReporter()],
    // Many tests start real processes. The time-outs only catch hangs; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
