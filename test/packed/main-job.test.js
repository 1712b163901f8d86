import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { writeFiles } from "../support/scratch.js";
import { copySources, mustRun, npm, run } from "./package-builds.js";
import { emptyProject, installedProject } from "./projects.js";

const FILES = {
  "eslint.config.js": 'export { default } from "eslint-plugin-collector/standard";\n',
  "light.ts": `export enum Color { Red = "red", Green = "green" }
export const isBar = (color: Color) => color === "bar";
export const isRed = (color: Color) => color === "red";
`,
  "size.js": `/** @param {"small" | "large"} size */
export const isHuge = (size) => size === "huge";
`,
};

function installFromGit() {
  const repository = emptyProject({});
  copySources(repository);
  const git = (...args) =>
    mustRun(repository, "git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args]);
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--no-gpg-sign", "--message", "Sources");
  const project = emptyProject({ "package.json": '{ "private": true, "type": "module" }', ...FILES });
  npm(project, "install", "--save-dev", "eslint@10", `git+${pathToFileURL(repository)}`);
  return project;
}

describe.each([
  ["the tarball, beside ESLint 10", () => installedProject(["eslint@10"], FILES)],
  ["the tarball, beside ESLint 9.22", () => installedProject(["eslint@9.22.0"], FILES)],
  ["a git URL", installFromGit],
])("installed from %s", (_, install) => {
  let project;
  const npx = (...args) => run(project, "npm", ["exec", "--no", "--", ...args]);
  beforeAll(async () => {
    project = await install();
  });

  test("a string outside an enum is reported in TypeScript and JavaScript, with no tsconfig", () => {
    const { status, stdout } = npx("eslint");
    expect(stdout).toContain('"bar" is not a member of Color. It must be one of: "red", "green"');
    expect(stdout).toMatch(/"huge" .*"small", "large"/);
    expect(status).toBe(1);
  });

  test("--fix names the member, also when the collection is extended", () => {
    writeFiles(project, {
      "extends.config.js": `import { defineConfig } from "eslint/config";
        import standard from "eslint-plugin-collector/standard";
        export default defineConfig({ extends: [standard] });`,
      "fixed.ts": FILES["light.ts"],
    });
    npx("eslint", "--config", "extends.config.js", "--fix", "fixed.ts");
    expect(readFileSync(path.join(project, "fixed.ts"), "utf8")).toContain("color === Color.Red");
  });

  test("list prints the bundled modules, and with --json what modules() returns", () => {
    const { status, stdout } = npx("eslint-collector", "list");
    expect(stdout).toMatch(/typescript-eslint +\^8 +8\.\d+\.\d+ +ok/);
    expect(status).toBe(0);

    const script = 'import c from "eslint-plugin-collector/standard"; console.log(JSON.stringify(c.modules()))';
    const modules = JSON.parse(mustRun(project, process.execPath, ["--input-type=module", "--eval", script]));
    expect(JSON.parse(npx("eslint-collector", "list", "--json").stdout)).toEqual(modules);
  });

  test("check has nothing to report", () => {
    expect(npx("eslint-collector", "check", "--json")).toMatchObject({ status: 0, stdout: '{\n  "findings": []\n}\n' });
  });

  test("a picked tag asks for its missing package", () => {
    writeFiles(project, {
      "json.config.js": `import standard from "eslint-plugin-collector/standard";
        export default standard.pick(":default", ":json");`,
    });
    const { status, stderr } = npx("eslint", "--config", "json.config.js");
    expect(stderr).toContain('@eslint/json is not installed. Run: npm install -D "@eslint/json@');
    expect(stderr).not.toMatch(/^ +at /m);
    expect(status).toBe(2);
  });
});
