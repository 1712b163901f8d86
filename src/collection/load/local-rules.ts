import { readdirSync } from "node:fs";
import path from "node:path";
import type { Rule } from "eslint";
import { isObject } from "../../shared/data.js";
import { displayPath, getPathKind, relativePath } from "../../shared/paths.js";
import { UserError } from "../../shared/user-error.js";
import { quote } from "../../shared/wording.js";
import { isRule } from "../model/export-kinds.js";
import { importSync } from "./import-sync.js";
import { EXTENSIONS } from "./resolve.js";

type RuleTable = Record<string, Rule.RuleModule>;

/** Not a test, a declaration or a hidden file. */
export function isSourceFile(file: string): boolean {
  return EXTENSIONS.includes(path.extname(file)) && !/^\.|\.(?:test|spec|d)\.\w+$/.test(path.basename(file));
}

export function listSourceFiles(folder: string): string[] {
  return readdirSync(folder)
    .filter(isSourceFile)
    .sort()
    .map((name) => path.join(folder, name))
    .filter((file) => getPathKind(file) === "file");
}

/** One rule to a file, named after it. Files that export something else are the rules' helpers. */
export function loadRuleFolder(folder: string, importer: string): RuleTable {
  const rules: RuleTable = {};
  for (const file of listSourceFiles(folder)) {
    const found = getModuleRules(importSync(file, `./${relativePath(path.dirname(importer), file)}`, importer), file);
    for (const [name, rule] of Object.entries(found)) {
      if (Object.hasOwn(rules, name)) {
        throw new UserError(`Two files in ${displayPath(folder)} hold a rule named ${quote(name)}. Rename one.`);
      }
      rules[name] = rule;
    }
  }
  if (Object.keys(rules).length > 0) return rules;
  throw new UserError(`${displayPath(folder)} holds no rules. Each rule is a file that exports { meta, create }.`);
}

/** A lone rule takes the name of its file; several in one file keep the names that they are exported under. */
export function getModuleRules(exports: unknown, file: string): RuleTable {
  if (!isObject(exports)) return {};
  const main = exports.default ?? exports;
  if (isRule(main)) return { [path.parse(file).name]: main };
  if (!isObject(main)) return {};
  if (isObject(main.meta) && !("rules" in main) && !("configs" in main)) {
    throw new UserError(`${displayPath(file)} has "meta" but no "create" function. A rule is { meta, create }.`);
  }
  return Object.fromEntries(Object.entries(main).flatMap(([name, rule]) => (isRule(rule) ? [[name, rule]] : [])));
}
