// A row gives Node's arguments for a project, and names the row that it is measured against.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { binOf, eslintCommand } from "../shared/eslint-command.js";
import { asWarnings, EMPTY_RULE, PEER_RULE, recommendedRules } from "../shared/lint-config.js";

export const LINT_ROWS = [
  { name: "parse", args: (target) => eslint(target, []) },
  { name: "empty", against: "parse", args: (target) => eslint(target, [EMPTY_RULE]) },
  { name: "untyped", against: "parse", args: (target) => eslint(target, recommendedRules(target.project)) },
  { name: "peer", against: "parse", args: (target) => typedEslint(target, [PEER_RULE]) },
  { name: "typed", against: "peer", args: (target) => typedEslint(target, recommendedRules(target.project)) },
  {
    name: "oxlint-empty",
    against: "parse",
    args: (target) => oxlint(target, [EMPTY_RULE], { jsPlugins: [path.join(import.meta.dirname, "empty-plugin.js")] }),
  },
  {
    name: "oxlint",
    against: "oxlint-empty",
    args: (target) => oxlint(target, recommendedRules(target.project), { jsPlugins: ["eslint-plugin-collector"] }),
  },
  {
    name: "oxlint-peer",
    against: "parse",
    args: (target) => [
      ...oxlint(target, ["typescript/no-unsafe-enum-comparison"], { plugins: ["typescript"] }),
      "--type-aware",
    ],
  },
];

export const IMPORT_ROWS = [
  { name: "eslint", args: () => importing("eslint") },
  { name: "with this plugin", against: "eslint", args: () => importing("eslint", "eslint-plugin-collector") },
  { name: "with typescript-eslint", against: "eslint", args: () => importing("eslint", "typescript-eslint") },
];

function eslint({ project, name, parser }, rules) {
  return eslintCommand(project, name, { rules, parser });
}

function typedEslint({ project, name }, rules) {
  return eslintCommand(project, name, { rules, parser: "typescript", typed: true });
}

function oxlint({ project, name }, rules, plugins) {
  const config = path.join(project, `${name}.json`);
  const settings = { plugins: [], categories: { correctness: "off" }, ...plugins, rules: asWarnings(rules) };
  writeFileSync(config, JSON.stringify(settings));
  return [binOf(project, "oxlint"), "--config", config, "--format=unix", "src"];
}

function importing(...names) {
  return ["--input-type=module", "--eval", names.map((name) => `import "${name}";`).join("")];
}
