import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { eslintIn, realProject, reportedRules } from "./projects.js";

function examplesOf(page) {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
  return [...text.matchAll(/^```js\n(.*?)^```$/gms)].map(([, code]) => code);
}

test("the first example of the collections page lints a file", async () => {
  const cwd = await realProject({
    "eslint.config.js": examplesOf("collections.md")[0],
    "lint-rules/no-let.js": `export default { create: (context) => ({
      "VariableDeclaration[kind=let]": (node) => context.report({ node, message: "No let." }) }) };`,
    "a.ts": "export let a: any = [1].filter(b => b == 1)[0]\n",
  });
  const rules = ["@stylistic/semi", "acme/no-let", "eqeqeq", "prefer-const", "unicorn/prefer-array-find"];
  expect(await reportedRules(eslintIn(cwd), "a.ts")).toEqual(rules);
});

test("the example of merge gives a file all three lists", async () => {
  const cwd = await realProject({
    "eslint.config.js": examplesOf("collections.md").find((code) => code.includes("merge:")),
    "src/a.mjs": 'import "lodash"; import "node:fs"; import "./a.cjs"; import "other";',
  });
  const [{ messages }] = await eslintIn(cwd).lintFiles(["src/a.mjs"]);
  expect(messages.map(({ message }) => /'(.*?)'/.exec(message)[1])).toEqual(["lodash", "node:fs", "./a.cjs"]);
});

test("the shortest way to move runs an eslintrc config", async () => {
  const cwd = await realProject({
    "eslint.config.mjs": examplesOf("moving-from-a-config.md")[0],
    ".eslintrc.cjs": 'module.exports = { root: true, extends: ["eslint:recommended", "airbnb-base"] };',
    "a.js": "export default 1\n",
  });
  expect(await reportedRules(eslintIn(cwd), "a.js")).toEqual(["semi"]);
});

test("both steps of moving from a config give the same rules", async () => {
  const [, wrapped, lines] = examplesOf("moving-from-a-config.md");
  const cwd = await realProject({ "wrapped.js": wrapped, "lines.js": lines });
  const rulesOf = async (overrideConfigFile) =>
    (await eslintIn(cwd, { overrideConfigFile }).calculateConfigForFile("a.ts")).rules;
  expect(await rulesOf("lines.js")).toEqual(await rulesOf("wrapped.js"));
});

test.each(examplesOf("standard.md"))("example %# of the standard page lints a file", async (example) => {
  const cwd = await realProject({ "eslint.config.js": example, "a.jsx": "debugger;" });
  expect(await reportedRules(eslintIn(cwd), "a.jsx")).toEqual(["no-debugger"]);
});
