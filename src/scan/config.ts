import { plugin } from "../../configs/plugin.js";
import { commentParser, readDirectives } from "../checks/directives.js";
import type { CheckOptions } from "../checks/finding.js";
import type { Source } from "../project/parse-source.js";
import { isObject, toList } from "../shared/data.js";

type Severity = 0 | 1 | 2;

const SEVERITIES: Record<string, Severity | undefined> = { off: 0, warn: 1, error: 2, 0: 0, 1: 1, 2: 2 };

/** What a file is checked with. Plain data, so that it can be sent to a worker. */
export interface ScanConfig {
  cwd: string;
  /** What stands before the slash in the rules' names. */
  namespace: string;
  /** By the rule's name in the plugin. */
  rules: Record<string, [Severity, ...options: unknown[]]>;
  /** `settings.collector`. */
  settings: unknown;
  /** For output that shows no fixes or suggestions, which take time to work out. */
  omitsEdits?: boolean;
}

export function getPresetConfig(preset: keyof typeof plugin.configs): ScanConfig {
  const empty = { cwd: process.cwd(), namespace: plugin.meta.namespace, rules: {}, settings: undefined };
  return withRules(empty, plugin.configs[preset].rules ?? {});
}

/** Takes our rules from the `rules` of a config. A severity alone keeps the rule's options. */
export function withRules(setup: ScanConfig, entries: Readonly<Record<string, unknown>>): ScanConfig {
  const rules = { ...setup.rules };
  for (const name of Object.keys(plugin.rules)) {
    const [level, ...options] = toList(entries[`${setup.namespace}/${name}`]);
    const severity = SEVERITIES[String(level)];
    if (typeof severity === "number")
      rules[name] = [severity, ...(options.length > 0 ? options : (rules[name]?.slice(1) ?? []))];
  }
  return { ...setup, rules };
}

/** The rules that are on, each with its options over its defaults. */
export function getCheckOptions({ namespace, rules, omitsEdits }: ScanConfig): CheckOptions {
  const entries = Object.entries(rules).flatMap(([name, [severity, options]]) =>
    severity === 0 ? [] : [[name, mergeOptions(plugin.rules[name]?.meta?.defaultOptions?.[0], options)]],
  );
  return { namespace, rules: Object.fromEntries(entries) as CheckOptions["rules"], withEdits: !omitsEdits };
}

function mergeOptions(defaults: unknown, given: unknown): unknown {
  if (!isObject(defaults) || !isObject(given)) return given ?? defaults;
  const entries = Object.entries(given).map(([key, value]) => [key, mergeOptions(defaults[key], value)] as const);
  return { ...defaults, ...Object.fromEntries(entries) };
}

/** Applies the likes of `eslint collector/prefer-member: "off"`. */
export function withInlineConfig(setup: ScanConfig, source: Source): ScanConfig {
  if (!source.text.includes(`${setup.namespace}/`)) return setup;
  return readDirectives(source).reduce((changed, { label, value }) => {
    const parsed = label === "eslint" ? commentParser().parseJSONLikeConfig(value) : undefined;
    return parsed?.ok ? withRules(changed, parsed.config) : changed;
  }, setup);
}
