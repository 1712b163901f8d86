import { expect, test } from "vitest";
import { COMMANDS } from "../../src/cli/commands.ts";
import { cliProject, collecting } from "./fixtures.js";

const { cli, cliIn, json } = cliProject({
  "eslint.config.js": collecting("use eslint-plugin-demo ^1;"),
  "src/deep/a.js": "",
  "wrapped.js": `import { defineConfig } from "eslint/config";
    import inner from "./eslint.config.js";
    export default Promise.resolve(defineConfig({ files: ["src/**"], extends: [inner] }));`,
  "plain.js": "export default [{ rules: {} }];",
  "throws.js": "throw new Error('Not today.');",
  "faulty.js": collecting("use eslint-plugin-demo ^1 no-aa;"),
});

test.each(Object.keys(COMMANDS))("%s has help", (name) => {
  expect(cli("--help").stdout).toContain(`  ${name} `);
  expect(cli(name, "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      `^Usage: eslint-collector ${name}[^]*${name === "extract" ? "" : "--config"}[^]*--json`,
    ),
  });
});

test("--version prints the version", () => {
  expect(cli("--version").stdout).toMatch(/^\d+\.\d+\.\d+/);
});

test.each([
  [[], "A command is missing"],
  [["lst"], 'Did you mean "list"?'],
  [["constructor"], "There is no command"],
  [["list", "--jsn"], 'Did you mean "--json"?'],
  [["list", "--json=no"], "--json takes no value"],
  [["list", "--all"], "--all goes with --rules"],
  [["list", "extra"], '"extra" is one word too many'],
  [["list", "--config"], "--config needs the path of a file"],
  [["explain"], "RULE is missing"],
  [["list", "--config", "absent.js"], "absent.js does not exist"],
  [["list", "--config", "plain.js"], "plain.js exports no collection"],
  [["list", "--config", "throws.js"], "throws.js could not be loaded: Not today."],
  [
    ["check", "--config", "faulty.js"],
    'faulty.js:2: use eslint-plugin-demo ^1 no-aa;\n  eslint-plugin-demo has no rule "no-aa"',
  ],
])("%j cannot run, and says why without a stack trace", (args, message) => {
  const { status, stdout, stderr } = cli(...args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^ +at /m);
  expect([status, stdout]).toEqual([2, ""]);
});

test("the config is found from a folder below it, and inside defineConfig or a promise", () => {
  const modules = [{ name: "eslint-plugin-demo", range: "^1", version: "1.2.3", status: "ok" }];
  expect(JSON.parse(cliIn("src/deep", "list", "--json").stdout)).toEqual(modules);
  expect(json("list", "--config", "wrapped.js")).toEqual(modules);
});

test("without a config, the remedy is init", () => {
  expect(cliProject({}).cli("list")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("eslint-collector init"),
  });
});
