import { defineConfig } from "vitest/config";

export default defineConfig({
  // The workflow parser names source maps that it does not ship, and Vite warns of each.
  logLevel: "error",
  test: {
    include: ["test/**/*.test.ts"],
    // Many tests start the bundle several times, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // A worker spends much of its time waiting for a child process, so no core needs to be kept free.
    maxWorkers: "100%",
    // GitHub's workflow parser imports JSON in a way that Node 20 refuses.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
