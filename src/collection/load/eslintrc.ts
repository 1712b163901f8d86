import path from "node:path";
import type { Linter } from "eslint";
import { type Block, narrow, type Plugin } from "../model/block.js";
import { messageOf } from "../../shared/data.js";
import { Fault } from "../errors/fault.js";
import { asImplied } from "../model/origin.js";
import { corePreset } from "./core-rules.js";
import { lazy } from "./libraries.js";
import { installCommand } from "../packages/package-manager.js";

interface Glob {
  pattern: string;
  negate: boolean;
  options: { matchBase?: boolean };
}

interface Dependency<T> {
  error?: Error | null;
  definition: T;
  original: T;
}

/** One config of an eslintrc chain, with `extends` and `overrides` already unfolded. */
interface Element extends Omit<Linter.LegacyConfig, "parser" | "plugins"> {
  criteria?: { patterns: { includes: Glob[] | null; excludes: Glob[] | null }[] } | null;
  ignorePattern?: { patterns: string[] };
  parser?: Dependency<Linter.Parser>;
  plugins?: Record<string, Dependency<Plugin>>;
}

interface Legacy {
  environments: Map<string, unknown>;
  ConfigArrayFactory: new (options: object) => {
    create(config: unknown, options: object): Element[] & { pluginEnvironments: Map<string, Linter.LegacyConfig> };
  };
}

/** ESLint passed over what starts with a dot. With a flat config, it does not. */
export const IGNORED_BY_ESLINTRC = asImplied({ name: "dotfiles", ignores: ["**/.*", "!**/.eslintrc.*"] });

/**
 * Translates an eslintrc config. FlatCompat alone would turn each `overrides` glob into a function that is bound to
 * one folder, which could be neither locked nor explained, so it is given only what needs no file matching.
 */
export function translateEslintrc(config: unknown, file: string, ownPlugins: Map<string, Plugin>): Block[] {
  const { FlatCompat, Legacy } = lazy.eslintrc() as ReturnType<typeof lazy.eslintrc> & { Legacy: Legacy };
  const dir = path.dirname(file);
  const compat = new FlatCompat({ baseDirectory: dir });
  const factory = new Legacy.ConfigArrayFactory({
    cwd: dir,
    additionalPluginPool: ownPlugins,
    getEslintRecommendedConfig: () => corePreset(dir, "recommended"),
    getEslintAllConfig: () => corePreset(dir, "all"),
  });

  try {
    const elements = factory.create(config, { filePath: file });
    return elements.flatMap((element) => {
      const { globals, parserOptions, settings, rules, processor, noInlineConfig, reportUnusedDisableDirectives } =
        element;
      const environments = Object.entries(element.env ?? {}).flatMap(([name, isOn]) => {
        if (!isOn) return [];
        return Legacy.environments.has(name)
          ? { env: { [name]: true } }
          : (elements.pluginEnvironments.get(name) ?? []);
      });
      const own = { globals, parserOptions, settings, rules, processor, noInlineConfig, reportUnusedDisableDirectives };
      const blocks = [...environments.reverse(), own].flatMap((part) => compat.config(part) as Block[]);
      return [...ignoresOf(element), ...[...dependenciesOf(element), ...blocks].map((block) => scope(block, element))];
    });
  } catch (error) {
    throw explainFailure(error, dir);
  }
}

function explainFailure(error: unknown, dir: string): Fault {
  const { messageTemplate, messageData = {} } = (error ?? {}) as {
    messageTemplate?: string;
    messageData?: { pluginName?: string };
  };
  const plugin = messageTemplate === "plugin-missing" ? messageData.pluginName : undefined;
  const remedy = plugin
    ? [`Run: ${installCommand(dir, [{ name: plugin, range: "*" }])}`]
    : messageTemplate === "extend-config-missing"
      ? ["Install what it extends."]
      : [];
  const reason = messageOf(error)
    .replace(/\nRequire stack:(?:\n- .*)*/, "")
    .trim();
  return new Fault([`Its eslintrc config could not be read: ${reason}`, ...remedy].join("\n"), { cause: error });
}

function ignoresOf({ ignorePattern }: Element): Block[] {
  if (!ignorePattern) return [];
  return [{ ignores: ignorePattern.patterns.map(lazy.configHelpers().convertIgnorePatternToMinimatch) }];
}

function dependenciesOf({ parser, plugins = {} }: Element): Block[] {
  const failure = [parser, ...Object.values(plugins)].find((dependency) => dependency?.error)?.error;
  if (failure) throw failure;
  return [
    ...Object.entries(plugins).map(([namespace, { original }]) => ({ plugins: { [namespace]: original } })),
    ...(parser ? [{ languageOptions: { parser: parser.definition } }] : []),
  ];
}

function scope(block: Block, { criteria }: Element): Block {
  const toGlob = ({ pattern, negate, options }: Glob) =>
    (negate ? "!" : "") + (options.matchBase && !pattern.includes("/") ? `**/${pattern}` : pattern);
  return (criteria?.patterns ?? []).reduce(
    (scoped, { includes, excludes }) => narrow(scoped, (includes ?? []).map(toGlob), (excludes ?? []).map(toGlob)),
    block,
  );
}
