// A project's own eslintrc was its whole config, so it keeps what it meant under ESLint 8, defaults included.
import path from "node:path";
import { ancestors, displayPath, relativePath } from "../../../shared/paths.js";
import { narrow, type Block } from "../../model/block.js";
import type { Entry } from "../../model/entry.js";
import { asImplied } from "../../model/origin.js";
import { configFolderOf, folderGlob, isConfigFile } from "../../model/scope.js";
import type { Definition } from "../../parse/definition.js";
import { ESLINTRC_DEFAULTS, stating } from "../old-api/parser.js";
import { isRoot, readLayer, walkBelow, type Layer } from "./cascade.js";
import { packagesOf, type Element } from "./elements.js";
import { findEnvComments, hidingBlocks, noteEnvComments, type Commented } from "./env-comments.js";
import { eslintrcAbove, ignoredIn } from "./files.js";
import { lostRules, stricterRules, withOldDefaults } from "./old-rules.js";
import { blocksOf, environmentsOf, ignoresOf, scoped, translateShared, type Translation } from "./translate.js";

/** ESLint passed over what starts with a dot. With a flat config, it does not. */
const DOTFILES = asImplied({ name: "dotfiles", ignores: ["**/.*", "!**/.eslintrc.*"] });

/** An element, with its folder as the start of a glob, and the step that keeps a block to its files. */
interface Placed {
  element: Element;
  prefix: string;
  /** Absent if it is about every file. */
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
  // Globs are relative to the flat config, so only an eslintrc that lies there can speak for folders.
  const isOnTop =
    entry.basePath === undefined
      ? [definition.dir, configFolderOf(definition.dir)].includes(dir)
      : path.resolve(configFolderOf(definition.dir) ?? definition.dir, entry.basePath) === dir;
  const ignored = isOnTop ? ignoredIn(dir) : [];
  const below = isOnTop ? walkBelow(top, ignored, namedFiles(definition)) : { layers: [], files: [] };
  const layers = [top, ...below.layers];
  const placed = layers.flatMap((layer) => place(layer, layers, dir));
  const elements = placed.map(({ element }) => element);

  const written = placed.flatMap(({ element, confine }) => blocksOf(element, elements).map(stating).map(confine));
  const commented = findEnvComments(below.files, dir);
  const isSupplement = !isOnTop && entry.files.length > 0 && !isRoot(top);
  const blocks = [
    ...(isSupplement ? [] : defaultsFor(elements)),
    ...hidingBlocks(commented, dir).map(asImplied),
    ...environmentBlocks([...placed, ...commented.map(placeComments)], elements),
    ...withOldDefaults(written, dir),
    ...layers.flatMap((layer) => failureBlock(layer, dir)),
  ];
  // The flat config is new, and is not written in the language or the style that the old one asks for.
  const newFiles = isOnTop && isConfigFile(definition.file) ? [path.basename(definition.file)] : [];
  const above = isOnTop && entry.basePath === undefined && !isRoot(top) ? eslintrcAbove(dir) : undefined;
  return {
    blocks: [
      DOTFILES,
      ...placed.flatMap(({ element, prefix }) => ignoresOf(element.ignorePattern?.patterns, prefix)),
      ...(ignored.length > 0 ? ignoresOf(ignored) : []),
      ...blocks.map((block) => narrow(block, [], newFiles)),
    ],
    reading: {
      packages: packagesOf(elements),
      configs: layers.map((layer) => layer.file),
      notes: [...noteEnvComments(commented), ...stricterRules(written)],
      losses: [
        ...lostRules(written, dir),
        ...layers.flatMap(({ failure }) => failure ?? []),
        ...(above === undefined ? [] : [unreadParent(above, file)]),
      ],
    },
  };
}

function namedFiles({ items, dir }: Definition): string[] {
  return items.flatMap((item) => ("specifier" in item && item.isLocal ? path.resolve(dir, item.specifier) : []));
}

function unreadParent(parent: string, file: string): string {
  return (
    `ESLint 8 also read ${displayPath(parent)}, which lies above the flat config. ` +
    `Put it first in "extends" of ${displayPath(file)}, and add "root": true there.`
  );
}

function place(layer: Layer, layers: readonly Layer[], top: string): Placed[] {
  const folder = path.dirname(layer.file);
  const prefixOf = ({ file }: Layer) => folderGlob(relativePath(top, path.dirname(file)));
  const prefix = prefixOf(layer);
  const apart = layers
    .filter((other) => other !== layer && isRoot(other) && [...ancestors(other.file)].includes(folder))
    .map((other) => `${prefixOf(other)}**`);
  return layer.elements.map((element) => ({
    element,
    prefix,
    covers:
      prefix === "" && !element.criteria
        ? undefined
        : (file: string) => file.startsWith(folder + path.sep) && (element.criteria?.test(file) ?? true),
    confine: (block) => narrow(scoped(block, element, prefix), [], apart),
  }));
}

function placeComments({ files, globs, env }: Commented): Placed {
  return {
    element: { filePath: "", env },
    prefix: "",
    covers: (file) => files.includes(file),
    confine: (block) => narrow(block, globs),
  };
}

function defaultsFor(elements: readonly Element[]): Block[] {
  // If the eslintrc has no parser, TypeScript is left to the entry that brings one.
  const others = elements.some(({ parser }) => parser) ? "**/*.mjs" : "**/*.{mjs,ts,tsx,mts,cts}";
  return [
    asImplied({ name: "defaults", linterOptions: { reportUnusedDisableDirectives: "off" } }),
    // For a module, ESLint writes into `ecmaFeatures`. Merged with this one, that is a copy, and no other file's.
    asImplied({ name: "features", languageOptions: { parserOptions: { ecmaFeatures: {} } } }),
    asImplied({ name: "language defaults", ignores: [others], languageOptions: ESLINTRC_DEFAULTS }),
  ];
}

/** They come first, since `globals` and `parserOptions` override every environment, wherever they are written. */
function environmentBlocks(placed: readonly Placed[], elements: readonly Element[]): Block[] {
  const versionOf = ({ languageOptions }: Block) => Number(languageOptions?.ecmaVersion ?? 0);
  const blocks = placed.flatMap(({ element, confine }, index) =>
    environmentsOf(element, elements).flatMap(({ name, blocks }) => {
      const turningOff = placed.slice(index + 1).filter((later) => later.element.env?.[name] === false);
      if (turningOff.some(({ covers }) => !covers)) return [];
      return blocks.map((block) =>
        asImplied(
          narrow(
            confine(stating(block)),
            [],
            turningOff.flatMap(({ covers }) => covers ?? []),
          ),
        ),
      );
    }),
  );
  return blocks.sort((a, b) => versionOf(a) - versionOf(b));
}

/** Each file under a config that cannot be read gets the reason as its one report. */
function failureBlock({ file, failure }: Layer, top: string): Block[] {
  if (failure === undefined) return [];
  const preprocess = () => {
    throw new Error(failure);
  };
  const processor = { meta: { name: "unreadable-eslintrc" }, preprocess, postprocess: () => [] };
  return [asImplied({ files: [`${folderGlob(relativePath(top, path.dirname(file)))}**`], processor })];
}
