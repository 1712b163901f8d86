import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    globalSetup: "test/packed/global-setup.js",
    // Generous, since some tests install packages: speed is measured in test/bench.
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
