import { matchRivalPackages } from "../shared/packages.js";
import { TEST_FILES, TEST_RUNNERS } from "../shared/tests.js";
import type { Tag } from "./tag.js";

const packages = /^(?:vitest|@vitest\/eslint-plugin)$/;

export const vitest: Tag = {
  name: "vitest",
  signs: { packages, files: /^vitest\.config\./ },
  loadsTypescriptEslint: true,
  use: {
    package: "@vitest/eslint-plugin",
    range: "^1",
    select: [":recommended", ":env"],
    files: TEST_FILES,
    ignores: [matchRivalPackages(packages, TEST_RUNNERS)],
    tag: "vitest",
  },
};
