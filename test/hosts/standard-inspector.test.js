import { expect, test } from "vitest";
import { run } from "../packed/package-builds.js";
import { installedFile, projectIn } from "./installs.js";

test("the config inspector opens the standard collection, which has functions in place of globs", async () => {
  const cwd = await projectIn("newest", {
    "eslint.config.js": `import standard from "eslint-plugin-collector/standard";
      export default standard.pick(":default", ":typed");`,
    "a.ts": "",
  });
  const inspector = installedFile(cwd, "@eslint/config-inspector/bin.mjs");
  expect(
    run(cwd, process.execPath, [inspector, "build", "--outDir", "site"], { ESLINT_COLLECTOR_INSPECT: "1" }),
  ).toMatchObject({ status: 0 });
});
