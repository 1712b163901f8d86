// ESLint's own reader of eslintrc configs, which unfolds `extends` and `overrides` into a list of elements.
import path from "node:path";
import type { Linter } from "eslint";
import { getErrorMessage } from "../../../shared/data.js";
import { isInstalledPath } from "../../../shared/paths.js";
import { UserError } from "../../../shared/user-error.js";
import type { Plugin } from "../../model/block.js";
import { enclosingPackage, type Package } from "../../packages/installed.js";
import { lazy } from "../../packages/libraries.js";
import { installCommand } from "../../packages/package-manager.js";
import { adviseUpgrade } from "../../packages/too-old.js";
import { corePreset } from "../core-rules.js";

export interface Glob {
  pattern: string;
  negate: boolean;
  options: { matchBase?: boolean };
}

interface Dependency<T> {
  id: string;
  filePath?: string | null;
  error?: Error | null;
  definition: T;
  original: T;
}

export interface IgnorePattern {
  patterns: string[];
}

export interface Element extends Omit<Linter.LegacyConfig, "parser" | "plugins"> {
  filePath: string;
  criteria?: { patterns: { includes: Glob[] | null; excludes: Glob[] | null }[]; test(file: string): boolean } | null;
  ignorePattern?: IgnorePattern;
  parser?: Dependency<Linter.Parser>;
  plugins?: Record<string, Dependency<Plugin>>;
}

interface Legacy {
  environments: Map<string, Linter.LegacyConfig>;
  naming: { normalizePackageName(name: string, prefix: string): string };
  IgnorePattern: (new (patterns: string[], basePath: string) => IgnorePattern) & {
    createIgnore(patterns: IgnorePattern[]): (file: string) => boolean;
  };
  ConfigArrayFactory: new (options: object) => { create(config: unknown, options: object): Element[] };
}

export const legacy = (): Legacy => (lazy.eslintrc() as unknown as { Legacy: Legacy }).Legacy;

interface Options {
  /** Plugins that are at hand, by namespace. */
  pool?: Map<string, Plugin>;
  presetOf?: typeof corePreset;
}

export function readElements(config: unknown, file: string, { pool, presetOf = corePreset }: Options): Element[] {
  const dir = path.dirname(file);
  const factory = new (legacy().ConfigArrayFactory)({
    cwd: dir,
    additionalPluginPool: pool,
    getEslintRecommendedConfig: () => presetOf(dir, "recommended"),
    getEslintAllConfig: () => presetOf(dir, "all"),
  });
  try {
    const elements = [...factory.create(config, { filePath: file })];
    const failure = elements.flatMap(dependenciesOf).find(({ error }) => error)?.error;
    if (failure) throw failure;
    return elements;
  } catch (error) {
    throw explainFailure(error, dir);
  }
}

function dependenciesOf({ parser, plugins = {} }: Element): Dependency<unknown>[] {
  return [...(parser ? [parser] : []), ...Object.values(plugins)];
}

/** The installed configs, plugins and parsers that the elements come from. */
export function packagesOf(elements: readonly Element[]): Package[] {
  const files = elements.flatMap((element) => [element, ...dependenciesOf(element)].map(({ filePath }) => filePath));
  return [...new Set(files)].flatMap((file) =>
    file && isInstalledPath(file) ? (enclosingPackage(path.dirname(file)) ?? []) : [],
  );
}

function explainFailure(error: unknown, dir: string): UserError {
  const reason = getErrorMessage(error)
    .replace(/\nRequire stack:(?:\n- .*)*/, "")
    .trim();
  const lines = [`Its eslintrc config could not be read: ${reason}`, remedyFor(error, dir) ?? []];
  return new UserError(lines.flat().join("\n"), { cause: error });
}

function remedyFor(error: unknown, dir: string): string | undefined {
  const { messageTemplate, messageData } = (error ?? {}) as {
    messageTemplate?: string;
    messageData?: { pluginName: string };
  };
  if (messageTemplate === "extend-config-missing") return "Install what it extends.";
  if (messageTemplate === "plugin-missing" && messageData) {
    return `Run: ${installCommand(dir, [{ name: messageData.pluginName, range: "*", mayBeOld: true }])}`;
  }
  const [, kind, name] = /^Failed to load (plugin|parser) '(.*?)'/.exec(getErrorMessage(error)) ?? [];
  if (name === undefined) return undefined;
  return adviseUpgrade(
    kind === "plugin" ? legacy().naming.normalizePackageName(name, "eslint-plugin") : name,
    error,
    dir,
  );
}
