import { defineConfig } from "vitest/config";

const INSTALLING = "test/{packed,hosts}/**/*.test.js";
/** Tests that compare two hosts on every case, try random input, strain the limits, or set up whole projects. */
const SLOW = "test/**/{*-parity,*-fuzz,strain,soundness*,init,moving}.test.js";
/** These replace a module, so they cannot share theirs with other tests. */
const MOCKING = "test/analysis/windows.test.js";

const project = (name, settings) => ({ extends: true, test: { name, ...settings } });

export default defineConfig({
  test: {
    // Generous, so that a busy machine fails no test: speed is measured in test/bench.
    testTimeout: 600_000,
    hookTimeout: 900_000,
    // By default one core is left idle, which on two cores doubles the time.
    maxWorkers: "100%",
    globalSetup: "test/support/scratch-root.js",
    projects: [
      // To load the sources anew for each file would take a fifth of the time.
      project("source", {
        include: ["test/**/*.test.{js,ts}"],
        exclude: [INSTALLING, SLOW, MOCKING],
        isolate: false,
      }),
      project("mocking", { include: [MOCKING] }),
      project("slow", { include: [SLOW], exclude: [INSTALLING] }),
      project("packed", { include: [INSTALLING], globalSetup: "test/packed/global-setup.js" }),
    ],
  },
});
