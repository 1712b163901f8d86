// A row gives the command for a project, names the row that it is measured against, and may set a limit to the ratios.
import { appendFileSync, existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { binOf, eslintCommand, writeConfig } from "../shared/eslint-command.js";
import { asWarnings, EMPTY_RULE, PEER_RULE, recommendedRules } from "../shared/lint-config.js";
import { runNode } from "./measure.js";

const emptyRule = () => [EMPTY_RULE];

export const LINT_ROWS = [
  { name: "parse", command: eslint(() => []) },
  { name: "scan", against: "parse", limits: ({ limits }) => ({ time: limits.scan }), command: cold(scan) },
  { name: "rescan", against: "scan", command: afterAnEdit(scan) },
  { name: "rescan-hub", against: "scan", command: afterAnEdit(scan, "hub") },
  { name: "empty", against: "parse", command: eslint(emptyRule) },
  {
    name: "untyped",
    against: "empty",
    limits: ({ limits }) => ({ time: limits.untyped }),
    command: cold(eslint(recommendedRules)),
  },
  { name: "peer", against: "parse", command: typedEslint(() => [PEER_RULE]) },
  { name: "typed", against: "peer", command: cold(typedEslint(recommendedRules)) },
  {
    name: "oxlint-empty",
    against: "parse",
    command: oxlint(emptyRule, { jsPlugins: [path.join(import.meta.dirname, "empty-plugin.js")] }),
  },
  {
    name: "oxlint",
    against: "oxlint-empty",
    command: cold(oxlint(recommendedRules, { jsPlugins: ["eslint-plugin-collector"] })),
  },
  {
    name: "oxlint-peer",
    against: "parse",
    command: oxlint(() => ["typescript/no-unsafe-enum-comparison"], { plugins: ["typescript"] }, "--type-aware"),
  },
];

/** For a target's `typical` file alone. */
export const ONE_FILE_ROWS = [
  { name: "hook-empty", command: hook(emptyRule) },
  {
    name: "hook",
    against: "hook-empty",
    limits: ({ limits }) => ({ time: limits.hook }),
    command: afterAnEdit(hook(recommendedRules)),
  },
  { name: "editor-empty", command: editor(emptyRule) },
  { name: "editor", against: "editor-empty", command: editor(recommendedRules) },
];

export const IMPORT_ROWS = [
  { name: "eslint", command: importing("eslint") },
  { name: "with this plugin", against: "eslint", command: importing("eslint", "eslint-plugin-collector") },
  { name: "with typescript-eslint", against: "eslint", command: importing("eslint", "typescript-eslint") },
];

function cold(commandFor) {
  return (target) => {
    const prepare = () => rmSync(path.join(target.project, "node_modules/.cache"), { recursive: true, force: true });
    return { ...commandFor(target), prepare };
  };
}

/** With the cache that the same command has left, and one file changed since. */
function afterAnEdit(commandFor, edited = "typical") {
  return (target) => {
    const command = commandFor(target);
    const file = path.join(target.project, target.sources, target[edited]);
    if (!existsSync(file)) throw new Error(`There is no ${file} to edit`);
    const prepare = () => {
      runNode({ cwd: target.project, ...command });
      appendFileSync(file, "// An edit.\n");
    };
    return { ...command, prepare };
  };
}

function scan({ project }) {
  return { args: [binOf(project, "eslint-plugin-collector", "eslint-collector"), "scan", "src"], statuses: [0, 1] };
}

function eslint(rulesFor) {
  return ({ project, name, parser }) => ({ args: eslintCommand(project, name, { rules: rulesFor(project), parser }) });
}

function typedEslint(rulesFor) {
  return ({ project, name }) => ({
    args: eslintCommand(project, name, { rules: rulesFor(project), parser: "typescript", typed: true }),
  });
}

function hook(rulesFor) {
  return ({ project, name, parser, sources, typical }) => ({
    args: eslintCommand(project, name, { rules: rulesFor(project), parser }, path.join(sources, typical)),
  });
}

function editor(rulesFor) {
  return ({ project, name, parser, sources, typical }) => {
    const config = writeConfig(project, name, { rules: rulesFor(project), parser });
    return {
      args: [path.join(import.meta.dirname, "editor.js"), config, path.join(sources, typical)],
      timesItself: true,
    };
  };
}

function oxlint(rulesFor, plugins, ...flags) {
  return ({ project, name }) => {
    const config = path.join(project, `${name}.json`);
    const rules = asWarnings(rulesFor(project));
    writeFileSync(config, JSON.stringify({ plugins: [], categories: { correctness: "off" }, ...plugins, rules }));
    return { args: [binOf(project, "oxlint"), "--config", config, "--format=unix", "src", ...flags] };
  };
}

function importing(...names) {
  return () => ({ args: ["--input-type=module", "--eval", names.map((name) => `import "${name}";`).join("")] });
}
