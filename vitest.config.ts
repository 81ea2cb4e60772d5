import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "tests/**/*.test.ts"],
    globalSetup: ["tests/support/cache.ts"],
    maxWorkers: "100%",
    // As in the command line: most tests are over before optimising the compiler could pay.
    execArgv: process.versions.node.startsWith("20.") ? ["--interrupt-budget=2000000"] : [],
    maxConcurrency: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Built packages run as users get them, and several times faster than through Vite's module runner.
    server: { deps: { external: [/\/dist\//] } },
  },
});
