// What ESLint 9 and 10 changed in the core rules, by their migration guides.
import type { Linter } from "eslint";
import { isObject, toList } from "../../../shared/data.js";
import {
  filterRules,
  findEnablingBlock,
  getEffectiveBlocks,
  isEnabled,
  mapSettings,
  splitSetting,
  type Block,
} from "../../model/block.js";
import { asImplied } from "../../model/origin.js";
import { getScope } from "../../model/scope.js";
import { findEslint, meetsRange } from "../../packages/installed.js";
import { getCorePreset, getCoreRules, REMOVED_RULES } from "../core-rules.js";

const NEW_RULES = ["no-unassigned-vars", "no-useless-assignment", "preserve-caught-error"];
const NEWLY_RECOMMENDED = [
  "no-constant-binary-expression",
  "no-empty-static-block",
  "no-new-native-nonconstructor",
  "no-unused-private-class-members",
];
const NO_LONGER_RECOMMENDED = ["no-extra-semi", "no-inner-declarations", "no-mixed-spaces-and-tabs", "no-new-symbol"];

export const getEslint8Preset: typeof getCorePreset = (dir, name) => {
  const later = name === "all" ? NEW_RULES : [...NEW_RULES, ...NEWLY_RECOMMENDED];
  const earlier = name === "all" ? [] : NO_LONGER_RECOMMENDED.filter((id) => getCoreRules(dir).has(id));
  const ids = [...Object.keys(getCorePreset(dir, name).rules).filter((id) => !later.includes(id)), ...earlier];
  return { rules: Object.fromEntries(ids.map((id) => [id, "error"])) };
};

const objectOr = (option: unknown) => (isObject(option) ? option : {});

/** For each rule: the option that brings the old behaviour back, and the options with it written out. */
const OLD_DEFAULTS: Partial<Record<string, [key: string, restore: (options: unknown[]) => unknown[]]>> = {
  "no-constant-condition": ["checkLoops", ([first]) => [{ checkLoops: "all", ...objectOr(first) }]],
  "no-implicit-coercion": [
    "- -",
    ([first]) => [{ ...objectOr(first), allow: [...new Set([...toList(objectOr(first).allow), "- -", "-"])] }],
  ],
  "no-inner-declarations": [
    "blockScopedFunctions",
    ([first = "functions", second]) => [first, { blockScopedFunctions: "disallow", ...objectOr(second) }],
  ],
  "no-shadow-restricted-names": ["reportGlobalThis", ([first]) => [{ reportGlobalThis: false, ...objectOr(first) }]],
  // It matters only for ES3, where "use strict" is no directive.
  "no-unused-expressions": ["ignoreDirectives", ([first]) => [{ ignoreDirectives: true, ...objectOr(first) }]],
  "no-unused-vars": [
    "caughtErrors",
    ([first]) => [{ caughtErrors: "none", ...(typeof first === "string" ? { vars: first } : objectOr(first)) }],
  ],
  "no-useless-computed-key": [
    "enforceForClassMembers",
    ([first]) => [{ enforceForClassMembers: false, ...objectOr(first) }],
  ],
};

/** These took options that had no effect, and refuse them now. */
const STRAY_OPTIONS: Partial<Record<string, (options: unknown[]) => unknown[]>> = {
  "func-names": (options) => options.slice(0, 2),
  "no-constructor-return": () => [],
  "no-sequences": (options) => options.map(objectOr),
};

/** Writes out the old defaults, drops stray options, and turns off what would now mean the opposite. */
export function withOldDefaults(blocks: readonly Block[], dir: string): Block[] {
  const withOptions = new Set<string>();

  function restore(id: string, setting: Linter.RuleEntry): Linter.RuleEntry {
    if (isReversed(id, setting, dir)) return "off";
    const [key, restoreIn] = OLD_DEFAULTS[id] ?? [];
    const { severity, options } = splitSetting(setting);
    const kept = options.length > 0 && STRAY_OPTIONS[id]?.(options);
    if (kept) return [severity, ...kept];
    if (!restoreIn || !JSON.stringify(getCoreRules(dir).get(id)?.meta?.schema ?? []).includes(`"${key}"`))
      return setting;
    // A bare severity keeps the earlier options.
    if (options.length === 0 && (withOptions.has(id) || severity === "off")) return setting;
    if (options.length > 0) withOptions.add(id);
    return [severity, ...restoreIn(options)];
  }

  const restored = blocks.map((block) => mapSettings(block, restore));
  // The earlier options may be for other files. So a bare severity first gets the old defaults, for its own files.
  const defaults = restored.flatMap((block) => {
    const bare = filterRules(
      block,
      (id, setting) => withOptions.has(id) && isEnabled(setting) && splitSetting(setting).options.length === 0,
    );
    const { rules = {} } = mapSettings(bare, (id) => ["error", ...(OLD_DEFAULTS[id]?.[1]([]) ?? [])]);
    return Object.keys(rules).length > 0 ? asImplied({ ...getScope(block), rules }) : [];
  });
  return [...defaults, ...restored];
}

function isReversed(id: string, setting: Linter.RuleEntry, dir: string): boolean {
  if (id !== "radix" || splitSetting(setting).options[0] !== "as-needed") return false;
  return meetsRange(findEslint(dir)?.manifest.version, ">=10");
}

/** One message for each rule that is on, and that this ESLint cannot run as it is set. */
export function describeLostRules(blocks: readonly Block[], dir: string): string[] {
  const removed = REMOVED_RULES.filter((id) => findEnablingBlock(blocks, id)).map(
    (id) => `ESLint 9 removed ${id}, so it is left out. Set it to "off"; eslint-plugin-jsdoc has rules in its place.`,
  );
  const radix = getEffectiveBlocks(blocks, "radix").map(({ rules }) => rules?.radix ?? "off");
  if (!radix.some((setting) => isEnabled(setting) && isReversed("radix", setting, dir))) return removed;
  return [...removed, `ESLint 10 has no "as-needed" for radix, so the rule is left out. Set it to "off" or "always".`];
}

export function describeStricterRules(blocks: readonly Block[]): string[] {
  return findEnablingBlock(blocks, "complexity")
    ? ["Since ESLint 9, complexity also counts each ?. and default value. You may need a higher limit."]
    : [];
}
