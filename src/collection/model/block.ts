import type { ESLint, Linter } from "eslint";
import { toList } from "../../shared/data.js";

export type Plugin = ESLint.Plugin;
export type Rules = Record<string, Linter.RuleEntry>;
export type Severity = "off" | "warn" | "error";

/** ESLint takes a function of the absolute path wherever it takes a glob. */
export type Pattern = string | ((file: string) => boolean);

/** An inner list holds patterns that must all match. */
export type Files = (Pattern | Pattern[])[];

export interface Block extends Omit<Linter.Config, "files" | "ignores" | "rules"> {
  files?: Files;
  ignores?: Pattern[];
  rules?: Rules;
}

const SEVERITIES = ["off", "warn", "error"] as const;

export function parseSeverity(value: unknown): Severity | undefined {
  const word = String(value).toLowerCase();
  return SEVERITIES.find((name, level) => word === name || word === String(level));
}

export function splitSetting(setting: Linter.RuleEntry): { severity: Severity; options: unknown[] } {
  const [level, ...options] = toList<unknown>(setting);
  return { severity: parseSeverity(level) ?? "error", options };
}

export function isEnabled(setting: Linter.RuleEntry): boolean {
  return splitSetting(setting).severity !== "off";
}

export function getRuleSettings(block: Block): [string, Linter.RuleEntry][] {
  return Object.entries(block.rules ?? {});
}

export function getRuleIds(blocks: readonly Block[]): string[] {
  return [...new Set(blocks.flatMap((block) => Object.keys(block.rules ?? {})))];
}

export function getEnabledRules(blocks: readonly Block[]): string[] {
  return [
    ...new Set(
      blocks.flatMap((block) => getRuleSettings(block).flatMap(([id, setting]) => (isEnabled(setting) ? id : []))),
    ),
  ];
}

export function filterRules(block: Block, keep: (id: string, setting: Linter.RuleEntry) => boolean): Block {
  if (!block.rules) return block;
  return { ...block, rules: Object.fromEntries(getRuleSettings(block).filter(([id, setting]) => keep(id, setting))) };
}

export function mapSettings(block: Block, change: (id: string, setting: Linter.RuleEntry) => Linter.RuleEntry): Block {
  if (!block.rules) return block;
  return {
    ...block,
    rules: Object.fromEntries(getRuleSettings(block).map(([id, setting]) => [id, change(id, setting)])),
  };
}

/** Gives every rule that the block turns on this severity. Their options stay. */
export function withSeverity(block: Block, severity: Severity | undefined): Block {
  if (severity === undefined) return block;
  return mapSettings(block, (_, setting) => {
    const { options } = splitSetting(setting);
    return !isEnabled(setting) ? setting : options.length > 0 ? [severity, ...options] : severity;
  });
}

export const hasParser = ({ languageOptions }: Block): boolean => Boolean(languageOptions?.parser);

/** True when the block says nothing beyond its name and `ignores`. ESLint reads such `ignores` as global. */
export function isIgnoresOnly(block: Block): boolean {
  return Object.keys(block).every((key) => key === "name" || key === "ignores" || key === "basePath");
}

/** Splits the ID of a rule, language or processor as ESLint does. A core rule's namespace is empty. */
export function splitId(id: string): { namespace: string; name: string } {
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  return { namespace: id.slice(0, Math.max(slash, 0)), name: id.slice(slash + 1) };
}

/** Narrows a block as ESLint's `extends` does: both sets of files must match, and global ignores stay global. */
export function narrow(block: Block, files: Files, ignores: Pattern[] = []): Block {
  if (isIgnoresOnly(block)) return block;
  const own = block.files;
  const both = own ? files.flatMap((outer) => own.map((inner) => [...toList(outer), ...toList(inner)])) : [...files];
  return {
    ...block,
    ...(files.length > 0 && { files: both }),
    ...(ignores.length > 0 && { ignores: [...ignores, ...(block.ignores ?? [])] }),
  };
}

/** ESLint's config inspector crashes on a function in place of a glob. */
export const isInspecting = (): boolean => process.env.ESLINT_COLLECTOR_INSPECT === "1";

/** A function that matches what a glob cannot, and is shown and locked as the glob that it comes from. */
export function withGlob(glob: string, matches: (file: string) => boolean): Pattern {
  return isInspecting() ? glob : Object.assign(matches, { glob, toJSON: () => glob });
}

export function describePattern(pattern: Pattern | Pattern[]): string {
  if (Array.isArray(pattern)) return pattern.map(describePattern).join(" & ");
  if (typeof pattern === "string") return pattern;
  return "glob" in pattern ? String(pattern.glob) : `${pattern.name || "function"}()`;
}

/** The settings of a rule that still count for some file: a block for all files overrides those before it. */
export function getEffectiveBlocks(blocks: readonly Block[], id: string): Block[] {
  const setters = blocks.filter(({ rules }) => rules?.[id] !== undefined);
  const isGeneral = ({ files, ignores = [] }: Block, index: number) =>
    !files &&
    setters.slice(0, index).every((other) => ignores.every((glob) => other.ignores?.includes(glob) ?? other.files));
  return setters.slice(Math.max(setters.findLastIndex(isGeneral), 0));
}

export function findEnablingBlock(blocks: readonly Block[], id: string): Block | undefined {
  return getEffectiveBlocks(blocks, id).findLast(({ rules }) => isEnabled(rules?.[id] ?? "off"));
}
