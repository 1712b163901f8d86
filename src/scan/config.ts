import { plugin } from "../../configs/plugin.js";
import { toList } from "../shared/data.js";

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
