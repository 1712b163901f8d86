// Makes rules that were written for ESLint 8 work with ESLint 9 and 10. @eslint/compat does most of it.
import type { Rule } from "eslint";
import { isObject } from "../../../shared/data.js";
import { getOrCreate } from "../../../shared/maps.js";
import type { Plugin } from "../../model/block.js";
import { lazy } from "../../packages/libraries.js";
import { getCoreRules } from "../core-rules.js";
import { asOldOptions, findParserPath } from "./parser.js";

type OldRule = (Rule.RuleModule | Rule.RuleModule["create"]) & { schema?: Rule.RuleMetaData["schema"] };

/** Maps each plugin to its wrapper, and each wrapper to itself, so that nothing is wrapped twice. */
const adapted = new WeakMap<Plugin, Plugin>();

export function adaptPlugin(plugin: Plugin, dir: string): Plugin {
  if (!plugin.rules) return plugin;
  return getOrCreate(adapted, plugin, () => {
    const rules = Object.entries(plugin.rules ?? {}).map(([name, rule]) => [
      name,
      adaptRule(rule as OldRule, name, dir),
    ]);
    const wrapper = lazy.compat().fixupPluginRules({ ...plugin, rules: Object.fromEntries(rules) as Plugin["rules"] });
    adapted.set(wrapper, wrapper);
    return wrapper;
  });
}

function adaptRule(old: OldRule, name: string, dir: string): Rule.RuleModule {
  const rule: Rule.RuleModule = typeof old === "function" ? { meta: { fixable: "code" }, create: old } : old;
  // Without a schema, a rule used to take any options. Now it takes none.
  const schema = rule.meta?.schema ?? old.schema ?? false;
  const defaultOptions = rule.meta?.defaultOptions ?? getBaseRuleDefaults(rule, name, dir);
  return {
    ...rule,
    meta: { ...rule.meta, schema, ...(defaultOptions && { defaultOptions }) },
    create: (context) => rule.create(withParser(context)),
  };
}

/** A rule that extends a core rule hands it its context. Core rules now count on ESLint to fill in their options. */
function getBaseRuleDefaults(rule: Rule.RuleModule, name: string, dir: string): unknown[] | undefined {
  const { extendsBaseRule } = (rule.meta?.docs ?? {}) as { extendsBaseRule?: unknown };
  const core = extendsBaseRule ? getCoreRules(dir).get(name)?.meta : undefined;
  const own = (rule as { defaultOptions?: unknown[] }).defaultOptions;
  if (!core?.defaultOptions) return undefined;
  // A schema of its own may refuse the core rule's options.
  if (core.schema !== rule.meta?.schema) return own;
  return core.defaultOptions.map((option: unknown, at) =>
    isObject(option) && isObject(own?.[at]) ? { ...option, ...own[at] } : (own?.[at] ?? option),
  );
}

function withParser(context: Rule.RuleContext): Rule.RuleContext {
  const { ecmaVersion, sourceType, parser, parserOptions } = context.languageOptions;
  if (!isObject(parser)) return context;
  return Object.create(context, {
    parserPath: { get: () => findParserPath(parser) || undefined },
    parserOptions: { value: asOldOptions({ ecmaVersion, sourceType, ...(parserOptions as object) }) },
  }) as Rule.RuleContext;
}
