// ESLint's own reader of eslintrc configs, which unfolds `extends` and `overrides` into a list of elements.
import path from "node:path";
import type { Linter } from "eslint";
import { getErrorMessage } from "../../../shared/data.js";
import { isInstalledPath } from "../../../shared/paths.js";
import { UserError } from "../../../shared/user-error.js";
import type { Plugin } from "../../model/block.js";
import { findEnclosingPackage, type Package } from "../../packages/installed.js";
import { lazy } from "../../packages/libraries.js";
import { formatInstallCommand } from "../../packages/package-manager.js";
import { adviseUpgrade } from "../../packages/too-old.js";
import { getCorePreset } from "../core-rules.js";

export interface Glob {
  pattern: string;
  negate: boolean;
  options: { matchBase?: boolean };
  match(relativePath: string): boolean;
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
  basePath: string;
}

export interface Element extends Omit<Linter.LegacyConfig, "parser" | "plugins"> {
  filePath: string;
  criteria?: {
    basePath: string;
    endsWithWildcard: boolean;
    patterns: { includes: Glob[] | null; excludes: Glob[] | null }[];
    test(file: string): boolean;
  } | null;
  ignorePattern?: IgnorePattern;
  parser?: Dependency<Linter.Parser>;
  plugins?: Record<string, Dependency<Plugin>>;
}

interface Legacy {
  environments: Map<string, Linter.LegacyConfig>;
  naming: { normalizePackageName(name: string, prefix: string): string };
  IgnorePattern: (new (patterns: string[], basePath: string) => IgnorePattern) & {
    createIgnore(patterns: IgnorePattern[]): (file: string, keepsDotfiles?: boolean) => boolean;
  };
  ConfigArrayFactory: new (options: object) => { create(config: unknown, options: object): Element[] };
}

export const loadLegacyApi = (): Legacy => (lazy.eslintrc() as unknown as { Legacy: Legacy }).Legacy;

interface Options {
  /** Plugins that are already loaded, by namespace. */
  pool?: Map<string, Plugin>;
  createPreset?: typeof getCorePreset;
}

export function readElements(
  config: unknown,
  file: string,
  { pool, createPreset = getCorePreset }: Options,
): Element[] {
  const dir = path.dirname(file);
  const factory = new (loadLegacyApi().ConfigArrayFactory)({
    cwd: dir,
    additionalPluginPool: pool,
    getEslintRecommendedConfig: () => createPreset(dir, "recommended"),
    getEslintAllConfig: () => createPreset(dir, "all"),
  });
  try {
    const elements = [...factory.create(config, { filePath: file })];
    const failure = elements.flatMap(getDependencies).find(({ error }) => error)?.error;
    if (failure) throw failure;
    return elements;
  } catch (error) {
    throw explainFailure(error, dir);
  }
}

function getDependencies({ parser, plugins = {} }: Element): Dependency<unknown>[] {
  return [...(parser ? [parser] : []), ...Object.values(plugins)];
}

/** The installed configs, plugins and parsers that the elements come from. */
export function getPackages(elements: readonly Element[]): Package[] {
  const files = elements.flatMap((element) => [element, ...getDependencies(element)].map(({ filePath }) => filePath));
  return [...new Set(files)].flatMap((file) =>
    file && isInstalledPath(file) ? (findEnclosingPackage(path.dirname(file)) ?? []) : [],
  );
}

function explainFailure(error: unknown, dir: string): UserError {
  const reason = getErrorMessage(error)
    .replace(/\nRequire stack:(?:\n- .*)*/, "")
    .trim();
  const lines = [`Its eslintrc config could not be read: ${reason}`, suggestRemedy(error, dir) ?? []];
  return new UserError(lines.flat().join("\n"), { cause: error });
}

function suggestRemedy(error: unknown, dir: string): string | undefined {
  const { messageTemplate, messageData } = (error ?? {}) as {
    messageTemplate?: string;
    messageData?: { pluginName: string };
  };
  if (messageTemplate === "extend-config-missing") return "Install what it extends.";
  if (messageTemplate === "plugin-missing" && messageData) {
    return `Run: ${formatInstallCommand(dir, [{ name: messageData.pluginName, range: "*", mayBeOld: true }])}`;
  }
  const [, kind, name] = /^Failed to load (plugin|parser) '(.*?)'/.exec(getErrorMessage(error)) ?? [];
  if (name === undefined) return undefined;
  return adviseUpgrade(
    kind === "plugin" ? loadLegacyApi().naming.normalizePackageName(name, "eslint-plugin") : name,
    error,
    dir,
  );
}
