import path from "node:path";
import { expect, test } from "vitest";
import { runEslint } from "./projects.js";
import { picking, standardProject } from "./standard-tools.js";

/** oxlint checks the first by default, and the second only if it is told to. */
const CODE = "debugger; if (Date.now()) {}";
const [DEBUGGER, EMPTY] = ["no-debugger", "no-empty"];

async function reportsByFile(files) {
  const cwd = await standardProject({ "eslint.config.js": picking(":oxlint"), ...files });
  const results = JSON.parse(runEslint(cwd, "--format", "json", "**/a.js").stdout);
  return Object.fromEntries(
    results.map(({ filePath, messages }) => [path.relative(cwd, filePath), messages.map(({ ruleId }) => ruleId)]),
  );
}

test("without a config of oxlint, its default rules are turned off", async () => {
  expect(await reportsByFile({ "a.js": CODE })).toEqual({ "a.js": [EMPTY] });
});

test("each file loses only the rules that oxlint checks in it", async () => {
  const files = ["a.js", "skipped/a.js", "more/a.js", "apps/own/a.js", "apps/script/a.js"];
  const reports = await reportsByFile({
    ...Object.fromEntries(files.map((name) => [name, CODE])),
    "package.json": '{ "type": "module", "workspaces": ["apps/*"] }',
    ".oxlintrc.json": `{ // a comment
      "ignorePatterns": ["skipped"], "overrides": [{ "files": ["more/*.{js,ts}"], "rules": { "no-empty": "error" } }] }`,
    "apps/own/package.json": "{}",
    "apps/own/.oxlintrc.json": '{ "rules": { "no-debugger": "off", "no-empty": "warn" } }',
    "apps/script/package.json": "{}",
    "apps/script/oxlint.config.ts": "throw new Error();",
  });
  expect(files.map((name) => reports[name])).toEqual([[EMPTY], [DEBUGGER, EMPTY], [], [DEBUGGER], [DEBUGGER, EMPTY]]);
});
