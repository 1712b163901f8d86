const SCRIPT = `import zebra from "./zebra.js";
import fs from "fs";
// eslint-disable-next-line no-undef
var answer = zebra == null ? missing : fs
export function ask(callback) {
    return new Promise((done) => callback("no", done)).then((value) => { /[aa]/.test(value); });
}
it.only("asks", () => { expect(answer).toBe(42); });
`;

/** A small project, with a sample of each kind that has something to report. */
export const FILES = {
  "package.json": '{ "name": "sample", "type": "module", "engines": { "node": ">=20" } }',
  "tsconfig.json": '{ "compilerOptions": { "strict": true, "types": [] }, "include": ["*.ts"] }',
  "turbo.json": '{ "tasks": {} }',
  "babel.config.json": "{}",
  ".gitignore": "dist\n",
  "graphql.config.json": '{ "schema": "sample.graphql" }',
  "src/style.css": '@import "tailwindcss";',
  "eslint-local-rules.cjs":
    'module.exports = { found: { create: (context) => ({ Program: (node) => context.report({ node, message: "Found." }) }) } };',
  "zebra.js": "export default 1;\n",
  "sample.js": SCRIPT,
  "sample.test.js": SCRIPT,
  "sample.stories.js": SCRIPT,
  "sample.ts": `${SCRIPT}export let loose: any;\n`,
  "TheSample.vue": '<template><a v-for="b in c" /></template>\n',
  "Sample.svelte": "<script>let a = [];</script>\n{#each a as b}{@html b}{/each}\n",
  "sample.html": '<img src="a.png"><script>a == 1;</script>\n',
  "sample.json": '{ "a": 1, "a": 2 }\n',
  "sample.yml": "a:\n",
  "sample.md": "# A\n\n### B\n\n```js\na == 1;\n```\n",
  "sample.graphql": "type Query { user_name: String }\n",
};

const PREAMBLE = `import { createRequire } from "node:module";
const require = createRequire(import.meta.url);`;

const importOf = ({ name, subpath }) => `import * as m from "${name}${subpath}";\nconst p = m.default;`;

export function configByHand(row) {
  return `${PREAMBLE}
    import { defineConfig } from "eslint/config";
    ${row.byHand.startsWith("legacy(") ? "" : importOf(row)}
    const legacy = (name) =>
      new (require("@eslint/eslintrc").FlatCompat)({
        baseDirectory: import.meta.dirname,
        recommendedConfig: require("@eslint/js").configs.recommended,
      }).extends(name);
    const rules = (namespace, ...names) => ({
      plugins: { [namespace]: p },
      rules: Object.fromEntries(names.map((name) => [namespace + "/" + name, "error"])),
    });
    export default defineConfig(${row.byHand}, ${row.also});`;
}

export function configByLine(row) {
  const { name, subpath, version, words, value, also } = row;
  const entry = value
    ? `{ package: "${name}", range: "${version}", value: ${value} }`
    : JSON.stringify(`use ${name}${subpath} ${version} ${words};`);
  return `${PREAMBLE}
    import { collect } from "eslint-plugin-collector";
    ${value ? importOf(row) : ""}
    export default collect({ from: import.meta.url, use: [${entry}, ${also}] });`;
}
