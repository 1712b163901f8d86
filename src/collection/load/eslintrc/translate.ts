// FlatCompat alone would turn each `overrides` glob into a function that is bound to one folder, which could be neither
// locked nor explained. So it is given only what needs no file matching.
import type { Linter } from "eslint";
import { toList } from "../../../shared/data.js";
import { once } from "../../../shared/lazy.js";
import { relativePath } from "../../../shared/paths.js";
import {
  mapSettings,
  narrow,
  parseSeverity,
  splitId,
  withGlob,
  type Block,
  type Pattern,
  type Plugin,
} from "../../model/block.js";
import type { EslintrcInfo } from "../../model/origin.js";
import { lazy } from "../../packages/libraries.js";
import { adaptParser } from "../old-api/parser.js";
import { getPackages, loadLegacyApi, readElements, type Element, type Glob, type IgnorePattern } from "./elements.js";

export interface Translation {
  blocks: Block[];
  reading: EslintrcInfo;
}

export function isTranslation(value: object): value is Translation {
  return "blocks" in value && "reading" in value;
}

/** Translates an eslintrc config that a package shares. It adds to a flat config, so it gets that one's defaults. */
export function translateShared(config: unknown, file: string, pool: Map<string, Plugin>): Translation {
  const elements = readElements(config, file, { pool });
  const blocks = elements.flatMap((element) => {
    const environments = getEnvironments(element, elements).flatMap(({ blocks }) => blocks);
    const own = translateElement(element, elements, environments.reverse());
    return [...translateIgnores(element.ignorePattern), ...own.map((block) => scopeBlock(block, element))];
  });
  return { blocks, reading: { packages: getPackages(elements) } };
}

const toFlatConfig = (config: Linter.LegacyConfig) => new (lazy.eslintrc().FlatCompat)().config(config) as Block[];

function findElementPlugin(namespace: string, elements: readonly Element[]): Plugin | undefined {
  return elements.find(({ plugins }) => plugins?.[namespace])?.plugins?.[namespace]?.original;
}

export function getEnvironments(
  { env = {} }: Element,
  elements: readonly Element[],
): { name: string; blocks: Block[] }[] {
  return Object.entries(env).flatMap(([name, isOn]) => {
    const id = splitId(name);
    const environment =
      loadLegacyApi().environments.get(name) ?? findElementPlugin(id.namespace, elements)?.environments?.[id.name];
    if (!isOn || !environment) return [];
    const { globals, parserOptions } = environment;
    return { name, blocks: toFlatConfig({ globals, parserOptions } as Linter.LegacyConfig) };
  });
}

/** An element's settings, without its `files`. Locks record the order of these blocks. */
export function translateElement(element: Element, elements: readonly Element[], environments: Block[] = []): Block[] {
  const { globals, parserOptions, settings, rules, processor, noInlineConfig, reportUnusedDisableDirectives } = element;
  const { parser, plugins = {} } = element;
  const own = toFlatConfig({
    globals,
    parserOptions,
    settings,
    rules,
    processor,
    noInlineConfig,
    reportUnusedDisableDirectives,
  });
  return [
    ...Object.entries(plugins).map(([namespace, { original }]) => ({ plugins: { [namespace]: original } })),
    ...(parser ? [{ languageOptions: { parser: adaptParser(parser.definition, parser.id) } }] : []),
    ...environments,
    ...own
      .map((block) => mapSettings(block, withLowerCaseSeverity))
      .map((block) => (processor === undefined ? block : { ...block, processor: getProcessor(processor, elements) })),
  ];
}

function withLowerCaseSeverity(_: string, setting: Linter.RuleEntry): Linter.RuleEntry {
  const [written, ...options] = toList<unknown>(setting);
  const severity = parseSeverity(written);
  if (typeof written !== "string" || severity !== written.toLowerCase()) return setting;
  return Array.isArray(setting) ? [severity, ...options] : severity;
}

/** A processor that is named after an extension, as "vue/.vue" is, cannot be named in a flat config. */
function getProcessor(id: string, elements: readonly Element[]): Block["processor"] {
  const { namespace, name } = splitId(id);
  const processor = name.includes(".") ? findElementPlugin(namespace, elements)?.processors?.[name] : undefined;
  if (!processor) return id;
  return {
    meta: { name: id },
    supportsAutofix: processor.supportsAutofix,
    preprocess: (text, file) => processor.preprocess?.(text, file) ?? [text],
    postprocess: (messages, file) => processor.postprocess?.(messages, file) ?? messages.flat(),
  };
}

const prefixGlob = (prefix: string, glob: string) => glob.replace(/^!?/, (bang) => bang + prefix);

/**
 * Global ignores for patterns in the form of .gitignore. `prefix` is their folder, as the start of a glob.
 * Globs cannot match as ESLint 8 did, so where its answer is known, a line holds only if that agrees.
 */
export function translateIgnores(
  source: IgnorePattern | undefined,
  prefix = "",
  isIgnored?: (file: string) => boolean,
): Block[] {
  if (!source) return [];
  const { IgnorePattern } = loadLegacyApi();
  const ignores = source.patterns.map((line) => {
    const glob = prefixGlob(prefix, lazy.configHelpers().convertIgnorePatternToMinimatch(line));
    // "./lib" matched nothing.
    if (!isIgnored) return /^!?\.\//.test(line) ? withGlob(glob, () => false) : glob;
    const matcher = once(() => IgnorePattern.createIgnore([new IgnorePattern([line], source.basePath)]));
    return withGlob(glob, (file) => isIgnored(file) && matcher()(file, true));
  });
  return [{ ignores }];
}

/** With a `prefix`, the element is the project's own, and its globs are relative to its file. */
export function scopeBlock(block: Block, { criteria }: Element, prefix?: string): Block {
  const toGlob = ({ pattern, negate, options }: Glob): string =>
    `${negate ? "!" : ""}${prefix ?? ""}${options.matchBase && !pattern.includes("/") ? "**/" : ""}${pattern}`;
  // If one glob ends in "*", ESLint 8 linted no file for the override's sake. "!!glob" says the same.
  const include = (glob: Glob): Pattern =>
    (criteria?.endsWithWildcard && !isUniversal(toGlob(glob)) ? "!!" : "") + toGlob(glob);
  // "!glob" excluded all other files. In `ignores` it would be an exception.
  const exclude = (glob: Glob): Pattern =>
    glob.negate && criteria && prefix !== undefined
      ? withGlob(toGlob(glob), (file) => glob.match(relativePath(criteria.basePath, file)))
      : toGlob(glob);
  return (criteria?.patterns ?? []).reduce(
    (narrowed, { includes, excludes }) =>
      narrow(narrowed, (includes ?? []).map(include), (excludes ?? []).map(exclude)),
    prefix ? narrow(block, [`${prefix}**`]) : block,
  );
}

/** Such a glob does not make ESLint lint a file. */
const isUniversal = (glob: string): boolean => /^\*$|^!|\/\*{1,2}$/.test(glob);
