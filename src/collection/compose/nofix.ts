// `-nofix` turns autofixes into suggestions. A line's blocks name its rules in `settings`, which ESLint merges by file.
import type { Rule } from "eslint";
import { isObject, unique } from "../../shared/data.js";
import { UserError } from "../../shared/user-error.js";
import { getCoreRules } from "../load/core-rules.js";
import { getEnabledRules, type Block } from "../model/block.js";
import type { CollectionInfo } from "../model/origin.js";
import { findRule } from "../model/registration.js";

const SETTING = "collector/nofix";

/** Global, since two copies of this package may meet the same rule. */
const OBEYS = Symbol.for("eslint-plugin-collector.nofix.1");

export function getUnfixedRules({ settings }: Pick<Block, "settings">): string[] {
  return isObject(settings?.[SETTING]) ? Object.keys(settings[SETTING]) : [];
}

export function withUnfixedRules(block: Block, ids = getEnabledRules([block])): Block {
  if (ids.length === 0) return block;
  return { ...block, settings: { ...block.settings, [SETTING]: Object.fromEntries(ids.map((id) => [id, true])) } };
}

/**
 * Makes the rules obey that setting. They are changed in place: ESLint lets no config replace a core rule, and a copy
 * of a plugin would clash with the user's own import. Where the setting does not name it, a rule works as before.
 */
export function enforceNofix(blocks: readonly Block[], { registered, dir }: CollectionInfo): void {
  for (const id of unique(blocks.flatMap(getUnfixedRules))) {
    const rule = findRule(registered, id) ?? getCoreRules(dir).get(id);
    if (!rule?.meta?.fixable || OBEYS in rule.create) continue;
    const original = rule.create.bind(rule);
    const create = (context: Rule.RuleContext) =>
      original(getUnfixedRules(context).includes(context.id) ? withFixesAsSuggestions(context) : context);
    const isChanged =
      Reflect.set(rule, "meta", { ...rule.meta, hasSuggestions: true }) &&
      Reflect.set(rule, "create", Object.assign(create, { [OBEYS]: true }));
    if (!isChanged)
      throw new UserError(`${id} is frozen, so -nofix cannot change it. Add -compat, which makes a copy.`);
  }
}

function withFixesAsSuggestions(context: Rule.RuleContext): Rule.RuleContext {
  function report(...args: [Rule.ReportDescriptor]): void {
    const [{ fix, suggest }] = args;
    if (!fix) return context.report(...args);
    const offer = { desc: `Apply the fix of ${context.id}.`, fix };
    context.report({ ...args[0], fix: undefined, suggest: [offer, ...(suggest ?? [])] });
  }
  return Object.create(context, { report: { value: report } }) as Rule.RuleContext;
}
