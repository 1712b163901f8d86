import path from "node:path";
import { getEnabledRules, hasParser, type Block } from "../model/block.js";
import type { CollectionInfo } from "../model/origin.js";
import { findRule } from "../model/registration.js";
import { findConfigFolder, isConfigFile } from "../model/scope.js";
import { getParserOptions, hasTypeInformation, needsTypeInformation } from "../model/typed.js";

/**
 * typescript-eslint looks for a tsconfig no higher than the folder that ESLint runs in, unless it can tell from the
 * call stack which config file has read its presets. It cannot see through a collection, so it is told.
 */
export function withTsconfigRoot(blocks: Block[], { file, dir, registered }: CollectionInfo): Block[] {
  const root = isConfigFile(file) ? dir : findConfigFolder(process.cwd());
  if (root === undefined || !process.cwd().startsWith(root + path.sep)) return blocks;
  if (blocks.some((block) => getParserOptions(block).tsconfigRootDir !== undefined)) return blocks;
  const isTyped =
    blocks.some(hasTypeInformation) ||
    getEnabledRules(blocks).some((id) => needsTypeInformation(findRule(registered, id)));
  if (!isTyped) return blocks;
  return blocks.map((block) => {
    if (!hasParser(block) && !hasTypeInformation(block)) return block;
    const parserOptions = { ...getParserOptions(block), tsconfigRootDir: root };
    return { ...block, languageOptions: { ...block.languageOptions, parserOptions } };
  });
}
