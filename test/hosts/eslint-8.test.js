// A project's eslintrc files, taken over, against what ESLint 8 itself makes of them.
import { createRequire } from "node:module";
import path from "node:path";
import { ESLint } from "eslint";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findEslintrcLosses } from "../../src/collection/commands/check-eslintrc.ts";
import { collect } from "../../src/collection/compose/collect.ts";
import { getCollectionInfo } from "../../src/collection/model/origin.ts";
import { relativePath } from "../../src/shared/paths.ts";
import { npm } from "../packed/package-builds.js";
import { oncePerRun } from "../packed/projects.js";
import { scratchProject, writeFiles } from "../support/scratch.js";

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 60);

const FOLDERS = ["", "lib/", "Lib/", "src/", "src/lib/", "apps/web/", "apps/web/src/", ".tools/", "café/"];
const NAMES = ["a.js", "B.js", "a.test.js", "a.test.mdx", "a.test.js.snap", "a.jsx", ".dot.js"];
const IGNORES = ["lib", "./lib", "/lib", "LIB/", "b.js", "*.test.js", "src/*", "src/**", "café", "web", "*.{js,jsx}"];
const EXCEPTIONS = ["!lib", "!a.js", "!src/lib", "!.tools", "!.dot.js", "!./a.js", "!**/*"];
const GLOBS = ["*.js", "*.jsx", "*.test.*", "./a.js", "b.js", "lib/**", "src/*", "**/lib/*.js", "{src,lib}/**/*.jsx"];
/** Each rule below reports on this, and in another way with each of its options. */
const CODE = `var a = 'a', b = "b"; a == null; a == b; (a, b); Promise; globalThis; process; describe;
(function (unused) { try { a(); } catch (error) { b(); } })();`;
const OPTIONS = {
  eqeqeq: [["smart"]],
  "func-names": [["never"], ["always", {}, "stray"]],
  "no-constructor-return": [["stray"]],
  "no-sequences": [["stray"], [{ allowInParentheses: false }]],
  "no-undef": [],
  "no-unused-vars": [[{ args: "none" }]],
  quotes: [["single"]],
};
const COMMENTS = [
  "/* eslint-env mocha */",
  "/* eslint-env es6, node: false */",
  "/* eslint quotes: 2 */",
  '/* eslint quotes: [1, "single"] -- why */',
  '/* eslint eqeqeq: "ERROR" */',
  "/* eslint eqeqeq: 2 */ /* eslint eqeqeq: 0 */",
  "/* eslint no-unused-vars: 1 */",
  "/* eslint no-undef: off */",
  "/* global process */",
];

const some = (items, maxLength) => fc.uniqueArray(fc.constantFrom(...items), { minLength: 1, maxLength });
const optional = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys, noNullPrototype: true });
const severity = fc.constantFrom(0, 1, 2, "off", "warn", "error", "ERROR", "Warn");
const setting = (choices) =>
  fc.oneof(
    severity,
    fc.tuple(severity, fc.constantFrom([], ...choices)).map(([level, rest]) => [level, ...rest]),
  );
const settings = {
  rules: optional(Object.fromEntries(Object.entries(OPTIONS).map(([id, choices]) => [id, setting(choices)]))),
  env: optional({ es6: fc.boolean(), es2020: fc.boolean(), node: fc.boolean() }),
  parserOptions: optional({ ecmaVersion: fc.constantFrom(5, 6, 2020, "latest") }),
};
const override = optional(
  { files: some(GLOBS, 2), excludedFiles: some([...GLOBS, "!*.test.js", "!lib/**"], 2), ...settings },
  ["files", "rules"],
);
const ignores = some([...IGNORES, ...EXCEPTIONS], 3);
const eslintrc = optional(
  { root: fc.boolean(), ignorePatterns: ignores, overrides: fc.array(override, { maxLength: 2 }), ...settings },
  ["rules"],
);
const trees = fc.record({
  top: eslintrc,
  nested: optional({ "src/": eslintrc, "src/lib/": eslintrc, "apps/web/": eslintrc }),
  eslintignore: fc.option(ignores, { freq: 2 }),
  comments: fc.array(fc.tuple(fc.constantFrom(...FOLDERS), fc.constantFrom(...COMMENTS)), { maxLength: 3 }),
  encoding: fc.constantFrom("utf8", "latin1"),
  format: fc.constantFrom("json", "yml", "cjs"),
});

function writeTree({ top, nested, eslintignore, comments, encoding, format }) {
  const start = { json: "// café\n", yml: "# café\n", cjs: "// café\nmodule.exports = " }[format];
  const configs = Object.entries({ "": { ...top, root: true }, ...nested });
  const files = [
    ["package.json", '{ "description": "café" }'],
    ...FOLDERS.flatMap((folder) => NAMES.map((name) => [folder + name, CODE])),
    ...comments.map(([folder, comment]) => [`${folder}a.js`, `${comment} // café\n${CODE}`]),
    ...configs.map(([folder, config]) => [`${folder}.eslintrc.${format}`, start + JSON.stringify(config)]),
    ...(eslintignore ? [[".eslintignore", ["# café", ...eslintignore].join("\n")]] : []),
  ];
  return scratchProject(Object.fromEntries(files.map(([name, text]) => [name, Buffer.from(text, encoding)])));
}

/** The reports on each linted file, but for the configs themselves. */
async function lint(Linter, cwd, folders, options) {
  const results = await new Linter({ cwd, errorOnUnmatchedPattern: false, ...options }).lintFiles(folders);
  const describe = ({ ruleId, message, severity, line, column }) =>
    `${line}:${column} ${ruleId ?? message} ${severity}`;
  return Object.fromEntries(
    results
      .filter(({ filePath }) => !filePath.includes(".eslintrc"))
      .map(({ filePath, messages }) => [relativePath(cwd, filePath), messages.map(describe).sort().join(", ")]),
  );
}

/** Fails unless the two agree on every file that `check` does not name. Gives ESLint 8's reports. */
async function compare(cwd, name, oldFolders = ["."]) {
  const installed = await oncePerRun("eslint-8", (folder) => {
    writeFiles(folder, { "package.json": "{}" });
    npm(folder, "install", "--ignore-scripts", "eslint@8.57.1");
    return folder;
  });
  const before = await lint(createRequire(installed + path.sep)("eslint").ESLint, cwd, oldFolders);
  const collection = collect({ from: path.join(cwd, "eslint.config.js"), use: `use ./${name} * -compat` });
  const after = await lint(ESLint, cwd, ["."], { overrideConfigFile: true, overrideConfig: collection });
  const losses = findEslintrcLosses({ collections: [getCollectionInfo(collection)] });
  const isNamed = (file) => losses.some(({ message }) => message.includes(`${path.basename(cwd)}/${file},`));
  const unnamed = (reports) => Object.entries(reports).map(([file, found]) => [file, isNamed(file) || found]);
  expect(Object.fromEntries(unnamed(after))).toEqual(Object.fromEntries(unnamed(before)));
  return { reports: before, named: Object.keys(before).filter(isNamed) };
}

test("the same files get the same reports, or check names the file", async () => {
  const seen = { reported: 0, named: 0 };
  const property = fc.asyncProperty(trees, async (tree) => {
    const { reports, named } = await compare(writeTree(tree), `.eslintrc.${tree.format}`);
    seen.reported += Object.values(reports).filter(Boolean).length;
    seen.named += named.length;
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
  expect(seen.reported).toBeGreaterThan(RUNS * 5);
  expect(seen.named).toBeLessThan(RUNS);
});

test("each project of an Nx workspace is linted, and nothing else is", async () => {
  const project = (extended, rules) => JSON.stringify({ extends: extended, ignorePatterns: ["!**/*", "out"], rules });
  const sources = ["a.js", "tools/a.js", "apps/a.js", "apps/web/src/a.js", "apps/web/out/a.js", "libs/ui/kit/a.js"];
  const cwd = scratchProject({
    ".eslintrc.json": JSON.stringify({ root: true, ignorePatterns: ["**/*"], rules: { eqeqeq: 2 } }),
    "apps/web/.eslintrc.json": project("../../.eslintrc.json", { quotes: 1 }),
    "libs/ui/kit/.eslintrc.json": project("../../../.eslintrc.json", {}),
    "tools/.eslintrc.json": '{ "root": true }',
    ...Object.fromEntries(sources.map((name) => [name, CODE])),
  });
  const { reports } = await compare(cwd, ".eslintrc.json", ["apps/web", "libs/ui/kit"]);
  expect(Object.keys(reports)).toEqual(["apps/web/src/a.js", "libs/ui/kit/a.js"]);
});
