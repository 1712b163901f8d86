import path from "node:path";
import { ESLint } from "eslint";
import { collect } from "../../src/collection/compose/collect.ts";
import { scratchProject } from "../support/scratch.js";

/** The source of a rule that reports every program. */
export const RULE = `{ meta: { schema: false }, create: (context) => ({ Program: (node) => context.report({ node, message: "Found." }) }) }`;

/** The files of an installed package. */
export function installed(name, source, manifest = {}) {
  const fields = { name, version: "1.2.3", type: "module", exports: "./index.js", ...manifest };
  return { [`node_modules/${name}/package.json`]: JSON.stringify(fields), [`node_modules/${name}/index.js`]: source };
}

/** The source of a plugin with these rules, to which `rest` may add. */
export function pluginSource(rules, rest = "") {
  return `const rule = () => (${RULE});
    const plugin = { rules: { ${rules.map((name) => `"${name}": rule()`).join(", ")} }, configs: {} };
    ${rest}
    export default plugin;`;
}

export function under(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}

/** A plugin with one of everything. Its presets carry a twin of it, as those of several real plugins do. */
export const DEMO = installed(
  "eslint-plugin-demo",
  pluginSource(
    ["no-a", "no-b", "prefer-c", "prefer-d", "old", "_inner"],
    `plugin.rules.old.meta = { deprecated: true, replacedBy: ["no-a"] };
    const plugins = { demo: { rules: plugin.rules } };
    plugin.configs.recommended = { plugins, rules: { "demo/no-a": "error", "demo/no-b": ["warn", "x"] } };
    plugin.configs.typeChecked = { plugins, rules: { "demo/prefer-c": "error", "no-undef": "off" } };
    plugin.configs.custom = (options) => ({ plugins, rules: { "demo/no-a": ["error", options] } });`,
  ),
);

/** A folder with the demo plugin and these files, and a `collect` that resolves from there. */
export function project(files = {}) {
  const dir = scratchProject({ "package.json": '{ "type": "module" }', ...DEMO, ...files });
  const eslint = (overrideConfig) => new ESLint({ cwd: dir, overrideConfigFile: true, overrideConfig });
  return {
    dir,
    eslint,
    collect: (use, options) => collect({ from: path.join(dir, "eslint.config.js"), use, ...options }),
    /** The rules that are on for a file, as ESLint computes them. */
    async rulesOn(config, file = "a.js") {
      const { rules = {} } = (await eslint(config).calculateConfigForFile(file)) ?? {};
      return Object.keys(rules)
        .filter((id) => rules[id][0] > 0)
        .sort();
    },
  };
}

/** What the blocks set, whatever their files. */
export function rulesOf(blocks) {
  return Object.assign({}, ...blocks.map(({ rules }) => rules));
}

export function faultOf(build) {
  try {
    build();
  } catch (error) {
    return error.message;
  }
  throw new Error("It did not throw.");
}
