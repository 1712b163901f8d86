import type { Report } from "../../shared/user-error.js";
import { quote, suggest } from "../../shared/wording.js";
import { filterRules, getRuleIds, type Block, type Rules } from "../model/block.js";
import type { RuleSelector } from "../model/entry.js";
import type { RuleCatalog } from "./catalog.js";

export interface Selection {
  /** The input blocks, without the rules that were removed. */
  blocks: Block[];
  /** The block of the rules that selectors set, if they set any. It belongs after the others. */
  added: Block[];
  /** Every rule that a selector reached and none took away. */
  chosen: string[];
  /** The rules that a selector named, whether to set them or to take them away. */
  named: string[];
  removed: ReadonlySet<string>;
}

interface Options {
  /** No preset was selected, so the blocks are kept only for the options of the selected rules. */
  isRulesOnly?: boolean;
  /** Rules to take away besides those that the selectors name. */
  without?: readonly string[];
  /** The `rules` of a typed entry. They override the selectors. */
  settings?: Rules;
}

export function selectRules(
  blocks: readonly Block[],
  selectors: readonly RuleSelector[],
  catalog: RuleCatalog,
  report: Report,
  { isRulesOnly = false, without = [], settings = {} }: Options = {},
): Selection {
  const found = selectors.map((selector) => ({ selector, ids: findRules(selector, catalog, report) }));
  const removed = new Set([...without, ...found.flatMap(({ selector, ids }) => (selector.negated ? ids : []))]);
  const lent = new Set(isRulesOnly ? getRuleIds(blocks) : []);
  const chosen = new Set<string>();
  const rules: Rules = {};
  for (const { selector, ids } of found) {
    for (const id of ids.filter((candidate) => !removed.has(candidate))) {
      chosen.add(id);
      if (selector.severity) rules[id] = selector.severity;
      else if (!lent.has(id)) rules[id] ??= "error";
    }
  }
  const set = Object.entries(settings).flatMap(([name, setting]) =>
    findRules({ kind: "rule", name, text: name, negated: false }, catalog, report).map((id) => [id, setting] as const),
  );
  for (const [id, setting] of set) {
    chosen.add(id);
    rules[id] = setting;
  }
  const keep = (id: string) => (isRulesOnly ? chosen.has(id) : !removed.has(id));
  return {
    blocks: blocks.map((block) => filterRules(block, keep)),
    added: Object.keys(rules).length > 0 ? [{ rules }] : [],
    chosen: [...chosen],
    named: [...found.flatMap(({ selector, ids }) => (selector.kind === "rule" ? ids : [])), ...set.map(([id]) => id)],
    removed,
  };
}

function findRules(
  selector: RuleSelector,
  { subject, presetNames, listed, unlisted }: RuleCatalog,
  report: Report,
): string[] {
  if (selector.kind === "pattern") {
    // `search` ignores `lastIndex`, which the flags g and y would carry from one name to the next.
    const ids = [...listed].flatMap(([name, id]) => (name.search(selector.pattern) >= 0 ? id : []));
    if (ids.length > 0) return ids;
    const [example] = listed.keys();
    const hint = example === undefined ? "It has no rules." : `It is tried on names such as ${quote(example)}.`;
    report(`No rule of ${subject} matches ${String(selector.pattern)}. ${hint} Mend or remove the regexp.`);
    return [];
  }
  const { name } = selector;
  const id = listed.get(name) ?? unlisted().get(name);
  if (id !== undefined) return [id];
  const presets = [...presetNames, ":all", ":default"];
  const hint = /\*|^\.|\/$/.test(name)
    ? "A glob needs a -files or -ignores of its own, and a pattern of rules is written /regexp/."
    : suggest(name, [...presets.filter((preset) => preset === `:${name}`), ...listed.keys(), ...unlisted().keys()]);
  report(`${subject} has no rule ${quote(name)}. ${hint}`);
  return [];
}
