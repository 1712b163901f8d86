import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { cliProject } from "./fixtures.js";

const READY = { eslint: "*", "eslint-plugin-collector": "*" };

test("it picks the tags that fit, and prints the command of the project's package manager", () => {
  const project = cliProject({
    "package.json": JSON.stringify({
      type: "module",
      dependencies: { react: "*" },
      devDependencies: { ...READY, vitest: "*" },
    }),
    "tsconfig.json": "{}",
    ".prettierrc": "",
    "pnpm-lock.yaml": "",
  });
  expect(project.cli("init").stdout).toContain(
    'pnpm add -D "eslint-plugin-react-hooks@^6.1 || ^7" "@vitest/eslint-plugin@^1" "eslint-config-prettier@^9 || ^10"\n',
  );
  expect(project.read("eslint.config.js")).toContain(
    'standard.pick(":default", ":typed", ":browser", ":react", ":vitest", ":prettier")',
  );
});

test.each([
  [[], "eslint.config.mjs"],
  [["--config", "lint.cjs"], "lint.cjs"],
])("in a CommonJS project, init %j writes a config that ESLint runs", (args, file) => {
  const project = cliProject({ "package.json": JSON.stringify({ devDependencies: READY }), "a.js": "debugger;" });
  expect(project.json("init", ...args)).toEqual({ file, tags: [], install: null, advice: null });
  expect(project.eslint("--config", file, "a.js").stdout).toContain("no-debugger");
});

test("it asks for ESLint and the plugin where they are not declared", () => {
  const { install, tags } = cliProject({ "package.json": '{ "bin": "a.js" }' }).json("init");
  expect(tags).toEqual(["node"]);
  expect(install).toBe('npm install -D "eslint@^9.22 || ^10" eslint-plugin-collector "eslint-plugin-n@^17 || ^18"');
});

test.each(["eslint.config.js", "eslint.config.cts"])("it neither overwrites nor shadows %s", (name) => {
  const project = cliProject({ [name]: "mine" });
  expect(project.cli("init")).toMatchObject({ status: 2, stderr: expect.stringContaining(`${name} already exists`) });
  expect([project.read(name), readdirSync(project.dir).filter((file) => file.startsWith("eslint"))]).toEqual([
    "mine",
    [name],
  ]);
});
