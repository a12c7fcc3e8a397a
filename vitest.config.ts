import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{apps,packages}/*/src/**/*.test.ts", "test/**/*.test.ts"],
    // Many tests start real processes. The time-outs only catch hangs; no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
