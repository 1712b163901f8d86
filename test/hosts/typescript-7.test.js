import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { eslintConfig, typescriptConfig } from "./configs.js";
import { JAVASCRIPT_REPORTS, REPORTS, SOURCES, TYPED_REPORTS } from "./fixture.js";
import { installedFile, projectIn } from "./installs.js";
import { eslintReports } from "./linters.js";

test("beside TypeScript 7 the plugin installs, and lints JavaScript with espree", async () => {
  const cwd = await projectIn("typescript7", { ...SOURCES, ...eslintConfig() });
  expect(JSON.parse(readFileSync(installedFile(cwd, "typescript/package.json"), "utf8")).version).toMatch(/^7\./);
  expect(eslintReports(cwd)).toEqual(JAVASCRIPT_REPORTS);
});

test("beside TypeScript 7 the standard collection lints TypeScript too", async () => {
  const config = eslintConfig('import standard from "eslint-plugin-collector/standard";', "...standard");
  const cwd = await projectIn("typescript7", { ...SOURCES, ...config });
  // An import that only JSDoc uses counts as unused.
  expect(eslintReports(cwd, ["--rule", "no-unused-vars: off", "src"])).toEqual(REPORTS);
});

test("on the back end of TypeScript 7.1, the rules have type information", async () => {
  const config = typescriptConfig({ typed: '{ EXPERIMENTAL_backend: "tsgo" }' });
  // It lists the members of a union in another order.
  const expected = TYPED_REPORTS.map((report) => ({ ...report, message: expect.any(String) }));
  expect(eslintReports(await projectIn("newest", { ...SOURCES, ...config }))).toEqual(expected);
});
