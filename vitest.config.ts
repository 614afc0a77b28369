import { defineConfig } from "vitest/config";

// The project's own tests. The exercises' tests are run by `learn`, which does not read this file.
export default defineConfig({
  test: {
    include: ["runner/**/*.test.ts", "tests/**/*.test.ts"],
    // Each test starts several processes of its own.
    maxWorkers: "50%",
    globalSetup: "runner/testing/build-once.ts",
    // Most tests start the real command, so these only guard against a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000, interval: 25 } },
  },
});
