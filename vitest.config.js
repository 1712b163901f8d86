import { defineConfig } from "vitest/config";

const INSTALLING = "test/{packed,hosts}/**/*.test.js";
/** Tests that compare two hosts on every case, try random input, or strain the limits. */
const SLOW = "test/**/{*-parity,*-fuzz,strain,soundness*}.test.js";

export default defineConfig({
  test: {
    // Generous, so that a busy machine fails no test: speed is measured in test/bench.
    testTimeout: 600_000,
    hookTimeout: 900_000,
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: "100%",
    projects: [
      { extends: true, test: { name: "source", include: ["test/**/*.test.{js,ts}"], exclude: [INSTALLING, SLOW] } },
      { extends: true, test: { name: "slow", include: [SLOW], exclude: [INSTALLING] } },
      { extends: true, test: { name: "packed", include: [INSTALLING], globalSetup: "test/packed/global-setup.js" } },
    ],
  },
});
