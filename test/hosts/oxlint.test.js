import { describe, expect, test } from "vitest";
import { OXLINT_CONFIG } from "./configs.js";
import { FIXED, REPORTS, SOURCES, SUGGESTED_LAMP } from "./fixture.js";
import { projectIn } from "./installs.js";
import { oxlintReports, textOf } from "./linters.js";

describe.each([
  ["TypeScript 6", "newest"],
  ["TypeScript 7", "typescript7"],
])("oxlint beside %s", (_, install) => {
  const fixture = () => projectIn(install, { ...SOURCES, ...OXLINT_CONFIG });

  test("gives ESLint's reports, those from settings too", async () => {
    expect(oxlintReports(await fixture())).toEqual(REPORTS);
  });

  test("--fix names the members in scope, and --fix-suggestions imports another", async () => {
    const cwd = await fixture();
    oxlintReports(cwd, ["--fix", "src"]);
    for (const [file, text] of Object.entries(FIXED)) expect(textOf(cwd, file)).toBe(text);
    oxlintReports(cwd, ["--fix-suggestions", "src/lamp.ts"]);
    expect(textOf(cwd, "src/lamp.ts")).toBe(SUGGESTED_LAMP);
  });
});
