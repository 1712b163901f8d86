import { describe, expect, test } from "vitest";
import { installed, RULE } from "../collection/fixtures.js";
import { cliProject, collecting } from "./fixtures.js";

const SHARED = {
  ...installed(
    "acme-lint",
    collecting(
      "use eslint-plugin-demo ^1; use ./rules * -as acme; use eslint * curly -tag strict; use absent ^2 -tag web;",
      'name: "acme", settings: { team: "acme" }, setup: ({ depth = 4 }) => ({ rules: { "max-depth": [2, depth] } }),',
    ),
  ),
  "node_modules/acme-lint/rules/no-x.js": `export default { ...${RULE}, meta: { docs: { description: "Disallow x" } } };`,
};

describe("a collection that names another", () => {
  const project = cliProject({
    ...SHARED,
    "eslint.config.js": collecting("use node >=20; use acme-lint ^1 :default :strict !demo/no-b;"),
  });
  const computed = (...args) => JSON.parse(project.eslint(...args, "--print-config", "a.js").stdout);

  test("gets its tags as presets, and its rules and settings", () => {
    const { rules, settings } = computed();
    expect(Object.keys(rules).sort()).toEqual(["acme/no-x", "curly", "demo/no-a", "max-depth"]);
    expect(settings.team).toBe("acme");
  });

  test("hands args to its setup", () => {
    project.write({ "args.js": collecting('[{ package: "acme-lint", range: "*", args: { depth: 2 } }]') });
    expect(computed("-c", "args.js").rules["max-depth"]).toEqual([2, 2]);
  });

  test("is listed as a tree, aligned and without colour", () => {
    const { status, stdout } = project.cli("list");
    const rows = stdout.trimEnd().split("\n");
    expect(rows.map((row) => row.replaceAll(/(?<=\S) {2,}(?=[^└├])/g, " "))).toEqual([
      "Package Pin Installed Status Tags",
      "eslint.config.js",
      `├─ node >=20 ${process.versions.node} ok`,
      "└─ acme-lint ^1 1.2.3 ok",
      "   ├─ eslint-plugin-demo ^1 1.2.3 ok",
      "   ├─ ./rules * - ok",
      expect.stringMatching(/^ {3}├─ eslint \* [\d.]+ ok strict$/),
      "   └─ absent ^2 - not picked web",
    ]);
    expect(new Set(rows.slice(2).map((row) => row.search(/ok|not picked/)))).toEqual(
      new Set([rows[0].indexOf("Status")]),
    );
    expect(status).toBe(0);
  });

  test("--rules lists its own rules, and --all the bundled ones too", () => {
    expect(project.json("list", "--rules")).toEqual([
      { id: "acme/no-x", package: "node_modules/acme-lint/rules", severity: "error", description: "Disallow x" },
    ]);
    expect(project.cli("list", "--rules", "--all").stdout).toMatch(
      /acme\/no-x +error[^]*curly +error[^]*demo\/no-a +error[^]*demo\/no-b +off/,
    );
  });

  test("passes on the fault of a tag that it picks there", () => {
    project.write({ "web.js": collecting("use acme-lint ^1 :web;"), "typo.js": collecting("use acme-lint ^1 :wbe;") });
    expect(project.eslint("-c", "web.js").stderr).toMatch(
      /use acme-lint \^1 :web;[^]*In acme-lint: use absent \^2 -tag web;\n +absent is not installed/,
    );
    expect(project.cli("list", "-c", "web.js").status).toBe(1);
    expect(project.cli("list", "-c", "typo.js")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean ":web"?'),
    });
  });
});

test("a collection that is spread into use brings its modules along", () => {
  const config = `import acme from "acme-lint";\n${collecting('[acme, "use eslint-plugin-demo ^1.2 prefer-c"]')}`;
  const project = cliProject({ ...SHARED, "eslint.config.js": config, "a.js": "" });
  expect(project.json("list").map(({ name }) => name)).toContain("absent");
  expect(project.eslint("a.js").stdout).toMatch(/demo\/no-a[^]*acme\/no-x[^]*demo\/prefer-c/);
});

test.each([
  ["ES modules", collecting, "module"],
  [
    "CommonJS",
    (use) => `module.exports = require("eslint-plugin-collector").collect({ from: __filename, use: "${use}" });`,
    "commonjs",
  ],
])("a cycle of collections in %s is named", (_, source, type) => {
  const project = cliProject({
    ...installed("lint-a", source("use lint-b *;"), { type }),
    ...installed("lint-b", source("use lint-a *;"), { type }),
    "eslint.config.js": 'export { default } from "lint-a";',
  });
  const cycle =
    "form a cycle: node_modules/lint-a/index.js > node_modules/lint-b/index.js > node_modules/lint-a/index.js";
  expect(project.eslint().stderr).toContain(cycle);
  expect(project.cli("list")).toMatchObject({ status: 2, stderr: expect.stringContaining(cycle) });
});

test("list works when packages are missing or pins unmet", () => {
  const project = cliProject({
    "eslint.config.js": `${collecting("use eslint-plugin-demo ^2; use absent ^1;").replace(/;\n$/, "")}.pick("!demo/no-a");`,
  });
  const { status, stdout, stderr } = project.cli("list");
  expect(stdout).toMatch(/eslint-plugin-demo +\^2 +1\.2\.3 +mismatch\n.*absent +\^1 +- +missing/);
  expect(stderr).toContain('npm install -D "absent@^1"');
  expect(status).toBe(1);
});
