import { existsSync } from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { writeFiles } from "../support/scratch.js";
import { mustRun, npm, run } from "./package-builds.js";
import { emptyProject, installedProject, packedTarball, realPlugins, runCollector, runEslint } from "./projects.js";

const SOURCES = {
  "eslint.config.js": 'export { default } from "acme-lint";',
  "a.js": 'import b from "b";\nimport a from "a";\nconsole.log(a, b);\n',
  "a.json": '{ "": 1 }',
};
const REPORTS = /simple-import-sort\/imports[^]*acme\/no-log[^]*json\/no-empty-keys/;

let tools, tarball, sharedFiles, sharedTarball;
const manifest = (fields) => JSON.stringify({ private: true, type: "module", ...fields });

beforeAll(async () => {
  [tools, tarball] = [path.join(await realPlugins(), "node_modules"), await packedTarball()];
  sharedFiles = {
    "package.json": JSON.stringify({
      name: "acme-lint",
      version: "1.0.0",
      type: "module",
      exports: "./index.js",
      dependencies: { "@eslint/json": "2.1.2", "eslint-plugin-simple-import-sort": "14.0.0" },
      peerDependencies: { eslint: "^10", "eslint-plugin-collector": "*" },
    }),
    "index.js": `import { collect } from "eslint-plugin-collector";
      export default collect({ from: import.meta.url, name: "acme", use: \`
        use eslint-plugin-simple-import-sort ^14 :all;
        use @eslint/json ^2 -files a.json -language json/json;
        use ./rules * -as acme;
        use eslint-plugin-regexp ^3 -tag regexp;
      \` });`,
    "rules/no-log.js": `export default { create: (context) => ({
      "Identifier[name=log]": (node) => context.report({ node, message: "No log." }) }) };`,
  };
  const folder = emptyProject(sharedFiles);
  sharedTarball = path.join(folder, npm(folder, "pack").trim());
});

const devDependencies = (shared) => ({
  eslint: "10.17.0",
  "eslint-plugin-collector": `file:${tarball}`,
  "acme-lint": shared,
});
const pnpm = (cwd, ...args) => mustRun(cwd, process.execPath, [path.join(tools, "pnpm/bin/pnpm.cjs"), ...args]);
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

function expectToWork(cwd) {
  expect(runEslint(cwd, "a.js", "a.json").stdout).toMatch(REPORTS);
  expect(runCollector(cwd, "list")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/@eslint\/json +\^2 +2\.1\.2 +ok/),
  });
  expect(runCollector(cwd, "check").stdout).toContain("No findings.");
}

test("a shared collection brings its own plugins under npm", async () => {
  expectToWork(await installedProject(["eslint@10.17.0", sharedTarball], SOURCES));
});

test("a shared collection brings its own plugins under pnpm, with nothing hoisted", () => {
  const cwd = emptyProject({
    ...SOURCES,
    "package.json": manifest({ devDependencies: devDependencies(`file:${sharedTarball}`) }),
  });
  pnpm(cwd, "install", "--prefer-offline", "--config.hoist=false");
  expect(existsSync(path.join(cwd, "node_modules/@eslint/json"))).toBe(false);
  expectToWork(cwd);

  writeFiles(cwd, {
    "picked.js": 'import acme from "acme-lint"; export default acme.pick(":all");',
    "standard.js": 'export { default } from "eslint-plugin-collector/standard";',
    "a.ts": "export let a: any;",
  });
  expect(runEslint(cwd, "-c", "picked.js", "a.js").stderr).toContain('Run: pnpm add -D "eslint-plugin-regexp@^3"');
  expect(runEslint(cwd, "-c", "standard.js", "a.ts").stdout).toContain("no-explicit-any");
});

test("under pnpm, a shared collection hands on the command to users who do not depend on this package", () => {
  const shared = JSON.parse(sharedFiles["package.json"]);
  const folder = emptyProject({
    ...sharedFiles,
    "package.json": JSON.stringify({
      ...shared,
      bin: { "eslint-collector": "cli.mjs" },
      dependencies: { ...shared.dependencies, "eslint-plugin-collector": `file:${tarball}` },
      peerDependencies: { eslint: "^10" },
    }),
    "cli.mjs": '#!/usr/bin/env node\nimport "eslint-plugin-collector/cli";\n',
  });
  const devDependencies = { eslint: "10.17.0", "acme-lint": `file:${path.join(folder, npm(folder, "pack").trim())}` };
  const cwd = emptyProject({ ...SOURCES, "package.json": manifest({ devDependencies }) });
  pnpm(cwd, "install", "--prefer-offline");
  expect(pnpm(cwd, "exec", "eslint-collector", "list")).toMatch(/acme-lint +- +1\.0\.0 +ok/);
});

test("a collection is shared within a workspace", () => {
  const root = emptyProject({
    "package.json": manifest({}),
    "pnpm-workspace.yaml": "packages: [app, lint]\n",
    ...under("lint", sharedFiles),
    "lint/package.json": JSON.stringify({
      ...JSON.parse(sharedFiles["package.json"]),
      devDependencies: { eslint: "10.17.0", "eslint-plugin-collector": `file:${tarball}` },
    }),
    ...under("app", { ...SOURCES, "package.json": manifest({ devDependencies: devDependencies("workspace:*") }) }),
  });
  pnpm(root, "install", "--prefer-offline");
  expectToWork(path.join(root, "app"));
});

test("a shared collection brings its own plugins under Yarn Plug'n'Play", () => {
  // Before Node 24, the collection's file must import its ES modules itself.
  const folder = emptyProject({ ...sharedFiles, "index.js": `import "@eslint/json";\n${sharedFiles["index.js"]}` });
  const shared = path.join(folder, npm(folder, "pack").trim());
  const cwd = emptyProject({
    "bare.js": `import { collect } from "eslint-plugin-collector";
      export default collect({ from: import.meta.url, use: "use eslint-plugin-unicorn ^65 no-console-spaces=off" });`,
    ...SOURCES,
    "package.json": manifest({
      devDependencies: { ...devDependencies(`file:${shared}`), typescript: "6.0.3", "eslint-plugin-unicorn": "65.0.1" },
    }),
    "standard.js": 'export { default } from "eslint-plugin-collector/standard";',
    "a.ts": "export let a: any;",
  });
  const env = {
    YARN_NPM_REGISTRY_SERVER: npm(cwd, "config", "get", "registry").trim(),
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
    YARN_ENABLE_TELEMETRY: "false",
  };
  const yarn = (...args) =>
    run(cwd, process.execPath, [path.join(tools, "@yarnpkg/cli-dist/bin/yarn.js"), ...args], env);
  expect(yarn("install")).toMatchObject({ status: 0 });
  expect(existsSync(path.join(cwd, ".pnp.cjs"))).toBe(true);

  expect(yarn("eslint", "a.js", "a.json")).toMatchObject({ stdout: expect.stringMatching(REPORTS) });
  expect(yarn("eslint", "-c", "standard.js", "a.ts")).toMatchObject({
    stdout: expect.stringContaining("no-explicit-any"),
  });
  const bare = yarn("eslint", "-c", "bare.js", "a.js");
  if (bare.status !== 0) expect(bare.stderr).toContain('picks the collection: import "eslint-plugin-unicorn";');
  expect(yarn("eslint-collector", "check")).toMatchObject({ status: 0 });

  writeFiles(cwd, {
    "enums/color.js": 'export const Color = Object.freeze({ Red: "red", Green: "green" });',
    "enums/use.js": 'import { Color } from "./color.js"; export default Color.Rde;',
  });
  for (const command of [
    ["eslint-collector", "scan"],
    ["eslint", "-c", "standard.js"],
  ])
    expect(yarn(...command, "enums")).toMatchObject({ status: 1, stdout: expect.stringContaining('"Rde"') });
  expect(yarn("eslint-collector", "deps", "bare.js")).toMatchObject({ stdout: "eslint-plugin-unicorn@^65\n" });
});
