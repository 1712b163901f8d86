import globals from "globals";
import { withGlobals } from "../shared/globals.js";
import { SCRIPT } from "../shared/globs.js";
import { matchRivalPackages } from "../shared/packages.js";
import { TEST_FILES, TEST_RUNNERS } from "../shared/tests.js";
import type { Tag } from "./tag.js";

const packages = /^(?:mocha|eslint-plugin-mocha)$/;
const files = [...TEST_FILES, `**/{test,tests}/**/*.${SCRIPT}`, `**/test.${SCRIPT}`];

export const mocha: Tag = {
  name: "mocha",
  signs: { packages, files: /^\.mocharc\./, keys: ["mocha"] },
  use: [
    {
      name: "standard/mocha",
      tag: "mocha",
      files,
      ...withGlobals({ ...globals.node, ...globals.mocha }),
      // Chai asserts with `expect(done).to.be.true`.
      rules: { "@typescript-eslint/no-unused-expressions": "off" },
    },
    {
      package: "eslint-plugin-mocha",
      // Version 12 uses top-level await, and a collection is built at once.
      range: "^11",
      // Much of its preset is about style.
      select: [
        "handle-done-callback",
        "no-async-suite",
        "no-empty-title",
        "no-exclusive-tests",
        "no-identical-title",
        "no-nested-tests",
        "no-return-and-callback",
      ],
      files,
      ignores: [matchRivalPackages(packages, TEST_RUNNERS)],
      tag: "mocha",
    },
  ],
};
