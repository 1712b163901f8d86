// What shows only when ESLint itself runs a collection.
import { describe, expect, test } from "vitest";
import { installed, pluginSource } from "../collection/fixtures.js";
import { cliProject, collecting, OUTDATED } from "./fixtures.js";

describe("while another config of a monorepo is importing a module", () => {
  // A chain of imports keeps Node busy with the first config for longer than with the second.
  const chain = Array.from({ length: 40 }, (_, n) => [
    `node_modules/eslint-plugin-slow/${n}.js`,
    n < 39 ? `import "./${n + 1}.js";` : "",
  ]);
  const project = cliProject({
    ...installed("eslint-plugin-slow", `import "./0.js"; ${pluginSource(["a"])}`),
    ...Object.fromEntries(chain),
    ...installed(
      "eslint-config-above",
      'import slow from "eslint-plugin-slow"; export default { plugins: { slow }, rules: { "slow/a": 2 } };',
    ),
    ...installed("acme-lint", collecting("use eslint-plugin-slow * a;")),
    "a/eslint.config.js": 'import slow from "eslint-plugin-slow"; export default [{ plugins: { slow } }];',
    "a/x.js": "",
    "b/x.js": "",
  });
  const lint = (config) => {
    project.write({ "b/eslint.config.js": config });
    const { stdout, stderr } = project.eslint("b/x.js", "a/x.js");
    return stdout + stderr;
  };
  const LINE = collecting("use eslint-plugin-slow * a;");
  const spread = (before) => LINE.replace(/collect\(.*\)/, `[...${before}$&]`);

  test.each([
    ["a line names it", LINE],
    ["a config depends on it", collecting("use eslint-config-above *;")],
    ["a nested collection names it", collecting("use acme-lint *;")],
    ["a tag names it", collecting("use eslint-plugin-slow * a -tag t;").replace(/;\n$/, '.pick(":t").pick();')],
    ["the collection is awaited and spread", spread("await ")],
    ["the config imports it too", `import "eslint-plugin-slow";\n${spread("")}`],
  ])("%s", (_, config) => {
    expect(lint(config)).toMatch(/Found +slow\/a/);
  });

  test("a collection that is spread at once works, or else names those two remedies", () => {
    expect(lint(spread(""))).toMatch(/Found +slow\/a|Put "await" before[^]*import "eslint-plugin-slow";/);
  });
});

describe("a rule that crashes", () => {
  const project = cliProject({ ...OUTDATED, "a.js": "a;" });
  const lint = (line) => {
    project.write({ "eslint.config.js": collecting(line) });
    return project.eslint("a.js");
  };

  test.each(["at-start", "on-node", "function"])("on a removed API runs with -compat: %s", (rule) => {
    expect(lint(`use eslint-plugin-open * ${rule};`).status).toBe(2);
    expect(lint(`use eslint-plugin-open * ${rule} -compat;`).status).toBe(0);
  });
});

test("in a folder below the config, a typed preset looks for the tsconfig from the config's folder", () => {
  const project = cliProject({
    "eslint.config.js": collecting(`["use typescript-eslint * :base await-thenable -files **/*.ts;",
      { languageOptions: { parserOptions: { projectService: true } } }]`),
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es5"], "types": [] } }',
    "src/a.ts": "await 1; export {};",
  });
  expect(project.eslintIn("src", "a.ts").stdout).toContain("@typescript-eslint/await-thenable");
});
