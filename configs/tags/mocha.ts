import globals from "globals";
import { meetsRange } from "../../src/collection/packages/installed.js";
import { withGlobals } from "../shared/globals.js";
import { SCRIPT } from "../shared/globs.js";
import { usingRival } from "../shared/packages.js";
import { TEST_FILES, TEST_RUNNERS } from "../shared/tests.js";
import type { Tag } from "./tag.js";

const packages = /^(?:mocha|eslint-plugin-mocha)$/;
const files = [...TEST_FILES, `**/{test,tests}/**/*.${SCRIPT}`, `**/test.${SCRIPT}`];

export const mocha: Tag = {
  name: "mocha",
  signs: { packages, files: /^\.mocharc\./, keys: ["mocha"] },
  // What version 12 of the plugin needs.
  installs: (versionOf) =>
    meetsRange(versionOf("node"), ">=22") && meetsRange(versionOf("eslint"), ">=10.2")
      ? undefined
      : { "eslint-plugin-mocha": "^11" },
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
      range: "^11 || ^12",
      // Much of its preset is about style. The regexp finds the rules about `done` under the names of either version.
      select: [
        "handle-done-callback",
        "no-async-suite",
        "no-empty-title",
        "no-exclusive-tests",
        "no-identical-title",
        "no-nested-tests",
        "/^no-.*(and-callback|done)/",
      ],
      files,
      ignores: [usingRival(packages, TEST_RUNNERS)],
      tag: "mocha",
    },
  ],
};
