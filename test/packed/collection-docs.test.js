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

test("both steps of moving from a config give the same rules", async () => {
  const [wrapped, lines] = examplesOf("moving-from-a-config.md");
  const cwd = await realProject({ "wrapped.js": wrapped, "lines.js": lines });
  const rulesOf = async (overrideConfigFile) =>
    (await eslintIn(cwd, { overrideConfigFile }).calculateConfigForFile("a.ts")).rules;
  expect(await rulesOf("lines.js")).toEqual(await rulesOf("wrapped.js"));
});

test.each(examplesOf("standard.md"))("example %# of the standard page lints a file", async (example) => {
  const cwd = await realProject({ "eslint.config.js": example, "a.jsx": "debugger;" });
  expect(await reportedRules(eslintIn(cwd), "a.jsx")).toEqual(["no-debugger"]);
});
