// A project's own eslintrc was its whole config, so it keeps what it meant under ESLint 8, defaults included.
import path from "node:path";
import { ancestors, displayPath, isInside, relativePath } from "../../../shared/paths.js";
import { formatList } from "../../../shared/wording.js";
import { narrow, withGlob, type Block } from "../../model/block.js";
import type { Entry } from "../../model/entry.js";
import { asImplied } from "../../model/origin.js";
import { findConfigFolder, isConfigFile, toFolderGlob } from "../../model/scope.js";
import { lazy } from "../../packages/libraries.js";
import type { Definition } from "../../parse/definition.js";
import { ESLINTRC_DEFAULTS, markExplicitOptions } from "../old-api/parser.js";
import { isRoot, readLayer, walkSubfolders, type Cascade, type Layer } from "./cascade.js";
import { getPackages, type Element } from "./elements.js";
import { createCommentHidingBlocks, findEnvComments, noteEnvComments, type EnvCommentGroup } from "./env-comments.js";
import { findParentEslintrc, readIgnorePatterns } from "./files.js";
import { describeLostRules, describeStricterRules, withOldDefaults } from "./old-rules.js";
import { describeChangedComments } from "./rule-comments.js";
import {
  getEnvironments,
  scopeBlock,
  translateElement,
  translateIgnores,
  translateShared,
  type Translation,
} from "./translate.js";

/** ESLint passed over what starts with a dot. With a flat config, it does not. */
const DOTFILES = asImplied({ name: "dotfiles", ignores: ["**/.*", "!**/.eslintrc.*"] });

/** An eslintrc element, and the files that it applies to. `prefix` is its folder, as the start of a glob. */
interface ScopedElement {
  element: Element;
  prefix: string;
  /** Absent if it applies to every file. */
  covers?: (file: string) => boolean;
  confine: (block: Block) => Block;
}

export function translateProject(config: object, file: string, entry: Entry, definition: Definition): Translation {
  if (definition.readsEslintrcAlone) {
    const { blocks, reading } = translateShared(config, file, new Map());
    return { blocks: [DOTFILES, ...blocks], reading };
  }
  const dir = path.dirname(file);
  const top = readLayer(config, file);
  // Globs are relative to the flat config, so subfolders are read only if the eslintrc is in the same folder.
  const isOnTop =
    entry.basePath === undefined
      ? [definition.dir, findConfigFolder(definition.dir)].includes(dir)
      : path.resolve(findConfigFolder(definition.dir) ?? definition.dir, entry.basePath) === dir;
  const ignored = isOnTop ? readIgnorePatterns(dir) : [];
  const below: Cascade = isOnTop
    ? walkSubfolders(top, ignored, getNamedFiles(definition), definition.skipsIgnoredFolders)
    : { layers: [], files: [] };
  const layers = [top, ...below.layers];
  const placed = layers.flatMap((layer) => scopeLayer(layer, layers, dir));
  const elements = placed.map(({ element }) => element);

  const written = placed.flatMap(({ element, confine }) =>
    translateElement(element, elements).map(markExplicitOptions).map(confine),
  );
  const commented = findEnvComments(below.files, dir);
  const isSupplement = !isOnTop && entry.files.length > 0 && !isRoot(top);
  const blocks = [
    ...(isSupplement ? [] : createDefaultBlocks(elements)),
    ...createCommentHidingBlocks(commented, dir).map(asImplied),
    ...createEnvironmentBlocks([...placed, ...commented.map(scopeComments)], elements),
    ...withOldDefaults(written, dir),
    ...layers.flatMap((layer) => createFailureBlock(layer, dir)),
  ];
  // The flat config is new, and is not written in the language or the style that the old one asks for.
  const newFiles = isOnTop && isConfigFile(definition.file) ? [path.basename(definition.file)] : [];
  const above = isOnTop && entry.basePath === undefined && !isRoot(top) ? findParentEslintrc(dir) : undefined;
  return {
    blocks: [
      below.isIgnored ? asImplied({ name: "ignores", ignores: [withGlob("**/.*", below.isIgnored)] }) : DOTFILES,
      ...placed.flatMap(({ element, prefix }) => translateIgnores(element.ignorePattern, prefix, below.isIgnored)),
      ...(ignored.length > 0 ? translateIgnores({ patterns: ignored, basePath: dir }, "", below.isIgnored) : []),
      ...blocks.map((block) => narrow(block, [], newFiles)),
    ],
    reading: {
      packages: getPackages(elements),
      configs: layers.map((layer) => layer.file),
      notes: [
        ...noteEnvComments(commented),
        ...describeStricterRules(written),
        ...noteNewlyLinted(below.files, elements),
      ],
      findLosses: () => below.files.flatMap((one) => describeChangedComments(one, getElements(one, layers), dir)),
      losses: [
        ...describeLostRules(written, dir),
        ...layers.flatMap(({ failure }) => failure ?? []),
        ...(above === undefined ? [] : [describeUnreadParent(above, file)]),
      ],
    },
  };
}

/** The elements that apply to a file, in their order. */
function getElements(file: string, layers: readonly Layer[]): Element[] {
  const above = layers.filter((layer) => isInside(path.dirname(layer.file), file));
  const counted = above.slice(Math.max(above.findLastIndex(isRoot), 0)).flatMap(({ elements }) => elements);
  return counted.filter(({ criteria }) => criteria?.test(file) ?? true);
}

function noteNewlyLinted(files: readonly string[], elements: readonly Element[]): string[] {
  const wasLinted = (file: string) =>
    elements.some(({ criteria }) => !criteria?.endsWithWildcard && criteria?.test(file));
  const added = files.filter(
    (file) => /\.[cm]js$/.test(file) && !/^\.eslintrc|^eslint\.config/.test(path.basename(file)) && !wasLinted(file),
  );
  if (added.length === 0) return [];
  return [`"eslint ." now also lints .mjs and .cjs files: ${formatList(added.map(displayPath), 10)}.`];
}

function getNamedFiles({ items, dir }: Definition): string[] {
  return items.flatMap((item) => ("specifier" in item && item.isLocal ? path.resolve(dir, item.specifier) : []));
}

function describeUnreadParent(parent: string, file: string): string {
  return (
    `ESLint 8 also read ${displayPath(parent)}, which lies above the flat config. ` +
    `Put it first in "extends" of ${displayPath(file)}, and add "root": true there.`
  );
}

function scopeLayer(layer: Layer, layers: readonly Layer[], top: string): ScopedElement[] {
  const folder = path.dirname(layer.file);
  const getPrefix = ({ file }: Layer) => toFolderGlob(relativePath(top, path.dirname(file)));
  const prefix = getPrefix(layer);
  const apart = layers
    .filter((other) => other !== layer && isRoot(other) && [...ancestors(other.file)].includes(folder))
    .map((other) => `${getPrefix(other)}**`);
  return layer.elements.map((element) => ({
    element,
    prefix,
    covers:
      prefix === "" && !element.criteria
        ? undefined
        : (file: string) => file.startsWith(folder + path.sep) && (element.criteria?.test(file) ?? true),
    confine: (block) => narrow(scopeBlock(block, element, prefix), [], apart),
  }));
}

function scopeComments({ files, globs, env }: EnvCommentGroup): ScopedElement {
  return {
    element: { filePath: "", env },
    prefix: "",
    covers: (file) => files.includes(file),
    confine: (block) => narrow(block, globs),
  };
}

function createDefaultBlocks(elements: readonly Element[]): Block[] {
  // Only an environment brought the globals of later editions. Now `ecmaVersion` brings them too.
  const { builtin, es5 } = lazy.globals();
  const globals = Object.fromEntries(
    Object.keys(builtin).flatMap((name) => (name in es5 ? [] : [[name, "off"] as const])),
  );
  // If the eslintrc has no parser, TypeScript is left to the entry that brings one.
  const others = elements.some(({ parser }) => parser) ? "**/*.mjs" : "**/*.{mjs,ts,tsx,mts,cts}";
  return [
    asImplied({ name: "defaults", linterOptions: { reportUnusedDisableDirectives: "off" } }),
    // For a module, ESLint mutates `ecmaFeatures`. This block makes it merge a copy, so other files are not affected.
    asImplied({ name: "features", languageOptions: { parserOptions: { ecmaFeatures: {} } } }),
    asImplied({ name: "language defaults", ignores: [others], languageOptions: { ...ESLINTRC_DEFAULTS, globals } }),
  ];
}

/** They come first, since `globals` and `parserOptions` override every environment, wherever they are written. */
function createEnvironmentBlocks(placed: readonly ScopedElement[], elements: readonly Element[]): Block[] {
  const getVersion = ({ languageOptions }: Block) => Number(languageOptions?.ecmaVersion ?? 0);
  const blocks = placed.flatMap(({ element, confine }, index) =>
    getEnvironments(element, elements).flatMap(({ name, blocks }) => {
      const turningOff = placed.slice(index + 1).filter((later) => later.element.env?.[name] === false);
      if (turningOff.some(({ covers }) => !covers)) return [];
      return blocks.map((block) =>
        asImplied(
          narrow(
            confine(markExplicitOptions(block)),
            [],
            turningOff.flatMap(({ covers }) => covers ?? []),
          ),
        ),
      );
    }),
  );
  return blocks.sort((a, b) => getVersion(a) - getVersion(b));
}

/** Each file under a config that cannot be read gets the reason as its one report. */
function createFailureBlock({ file, failure }: Layer, top: string): Block[] {
  if (failure === undefined) return [];
  const preprocess = () => {
    throw new Error(failure);
  };
  const processor = { meta: { name: "unreadable-eslintrc" }, preprocess, postprocess: () => [] };
  return [asImplied({ files: [`${toFolderGlob(relativePath(top, path.dirname(file)))}**`], processor })];
}
