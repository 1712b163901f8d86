import { utimesSync } from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import { describe, expect, test } from "vitest";
import standard from "../../configs/standard.ts";
import { scratchProject, writeFiles } from "../support/scratch.js";

const eslintIn = (cwd) => new ESLint({ cwd, overrideConfigFile: true, overrideConfig: standard });

async function rulesFor(filePath, code) {
  const [{ messages }] = await eslintIn(scratchProject({})).lintText(code, { filePath });
  return messages.map(({ ruleId, message }) => ruleId ?? message);
}

test("JSX parses in a .js file", async () => {
  expect(await rulesFor("page.js", "export default <b />;")).toEqual([]);
});

test.each([
  ["a.js", "no-unused-vars"],
  ["a.ts", "@typescript-eslint/no-unused-vars"],
])("in %s, a name may be unused if it starts with _ or is left out of a rest", async (file, rule) => {
  const code = (name) => `export default (user, ${name}) => { const { password, ...rest } = user; return rest; };`;
  expect(await rulesFor(file, code("_next"))).toEqual([]);
  expect(await rulesFor(file, code("other"))).toEqual([rule]);
});

describe(".gitignore", () => {
  async function ignoredIn(root, folder, names) {
    const eslint = eslintIn(path.join(root, folder));
    const verdicts = await Promise.all(names.map((name) => eslint.isPathIgnored(name)));
    return names.filter((_, index) => verdicts[index]);
  }

  test("is read as git reads it, in every folder", async () => {
    const root = scratchProject({
      "eslint.config.js": "",
      ".gitignore": "\uFEFFgen/\r\n/top.js\r\n*.gen.js\r\n# a.js\r\n",
      "src/.gitignore": Buffer.from("\uFEFF!kept.gen.js\nlocal.js", "utf16le"),
    });
    const ignored = ["gen/a.js", "src/gen/a.js", "top.js", "src/a.gen.js", "src/local.js"];
    const linted = ["a.js", "Top.js", "src/top.js", "src/kept.gen.js", "local.js"];
    expect(await ignoredIn(root, ".", [...ignored, ...linted])).toEqual(ignored);
  });

  test.each([
    ["counts in a repository", { ".git/HEAD": "", ".gitignore": "a.js" }, ["a.js"]],
    ["does not count outside one", { ".gitignore": "a.js" }, []],
    ["does not count in another one", { ".git/HEAD": "", ".gitignore": "a.js", "app/.git": "" }, []],
    ["does not count if it ignores the whole project", { ".git/HEAD": "", ".gitignore": "*" }, []],
  ])("above the project %s", async (_, files, ignored) => {
    const root = scratchProject({ "app/eslint.config.js": "", ...files });
    expect(await ignoredIn(root, "app", ["a.js", "src/b.js"])).toEqual(ignored);
  });

  test("is read again after an edit", async () => {
    const root = scratchProject({ "eslint.config.js": "", ".gitignore": "a.js" });
    utimesSync(path.join(root, ".gitignore"), 1, 1);
    expect(await ignoredIn(root, ".", ["a.js", "b.js"])).toEqual(["a.js"]);
    writeFiles(root, { ".gitignore": "b.js" });
    expect(await ignoredIn(root, ".", ["a.js", "b.js"])).toEqual(["b.js"]);
  });
});

test("the tag enums adds this plugin's strict rules, and none of typescript-eslint's", () => {
  const idsOf = (blocks) => blocks.flatMap(({ rules = {} }) => Object.keys(rules));
  const added = idsOf(standard.pick(":default", ":enums")).filter((id) => !idsOf(standard).includes(id));
  expect(added).toContain("collector/no-raw-comparison");
  expect(added.filter((id) => !id.startsWith("collector/"))).toEqual([]);
});

test("the tag typed lets a string be compared with a member", () => {
  const rules = Object.assign({}, ...standard.pick(":typed").map((block) => block.rules));
  expect(rules).toHaveProperty(["@typescript-eslint/no-floating-promises"]);
  expect(rules).not.toHaveProperty(["@typescript-eslint/no-unsafe-enum-comparison"]);
});

test("a tool that writes out `ignores` as JSON gets only strings", () => {
  const written = JSON.parse(JSON.stringify(standard.flatMap(({ ignores = [] }) => ignores)));
  expect(written.filter((pattern) => typeof pattern !== "string")).toEqual([]);
  expect(written).toContain("isGitIgnored()");
});
