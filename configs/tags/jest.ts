import globals from "globals";
import { withGlobals } from "../shared/globals.js";
import { SCRIPT } from "../shared/globs.js";
import { matchRivalPackages } from "../shared/packages.js";
import { TEST_FILES, TEST_RUNNERS } from "../shared/tests.js";
import type { Tag } from "./tag.js";

const packages = /^(?:jest|ts-jest|jest-expo|react-scripts|@jest\/globals|eslint-plugin-jest)$/;

const TESTS = [...TEST_FILES, `**/{test,spec}.${SCRIPT}`];
const HELPERS = [`**/{__mocks__,test,tests}/**/*.${SCRIPT}`, `**/{jest[.-]setup*,setupTests,setup-jest}.${SCRIPT}`];

export const jest: Tag = {
  name: "jest",
  signs: { packages, files: /^jest\.config\./, keys: ["jest"] },
  loadsTypescriptEslint: true,
  use: [
    {
      name: "standard/jest",
      tag: "jest",
      files: [...TESTS, ...HELPERS],
      ...withGlobals({ ...globals.node, ...globals.jest }),
    },
    {
      package: "eslint-plugin-jest",
      range: "^28 || ^29",
      // The first stops ESLint if it cannot find Jest, as at the root of a workspace. The second is a matter of taste.
      select: [":recommended", "!no-deprecated-functions", "!no-done-callback"],
      // Supertest asserts with `request(app).get("/").expect(200)`.
      rules: { "expect-expect": ["warn", { assertFunctionNames: ["expect*", "assert*", "**.expect"] }] },
      files: TESTS,
      ignores: [matchRivalPackages(packages, TEST_RUNNERS)],
      tag: "jest",
    },
  ],
};
