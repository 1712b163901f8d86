import { SCRIPT } from "./globs.js";

export const TEST_FILES = [`**/*.{test,spec}.${SCRIPT}`, "**/__tests__/**"];

export const TEST_RUNNERS = /^(?:vitest|jest|mocha)$/;
