import { expect, test } from "vitest";
import { run } from "../packed/package-builds.js";
import { installedFile, projectIn } from "./installs.js";

const runInspecting = (cwd) =>
  run(cwd, process.execPath, [installedFile(cwd, "eslint/bin/eslint.js"), "generated/a.js"], {
    ESLINT_COLLECTOR_INSPECT: "1",
  });

test("the config inspector opens the standard collection, which has functions in place of globs", async () => {
  const cwd = await projectIn("newest", {
    "eslint.config.js": `import standard from "eslint-plugin-collector/standard";
      import { collect } from "eslint-plugin-collector";
      export default [...standard.pick(":default", ":typed"), ...collect({ from: import.meta.url, use: "use ./.eslintrc *" })];`,
    ".eslintrc": '{ "root": true, "ignorePatterns": ["lib"] }',
    ".gitignore": "generated",
    "generated/a.js": "",
    "a.ts": "",
  });
  const inspector = installedFile(cwd, "@eslint/config-inspector/bin.mjs");
  expect(
    run(cwd, process.execPath, [inspector, "build", "--outDir", "site"], { ESLINT_COLLECTOR_INSPECT: "1" }),
  ).toMatchObject({ status: 0 });
  expect(runInspecting(cwd).stdout).toContain("File ignored");
});
