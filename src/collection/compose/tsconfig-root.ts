import path from "node:path";
import { enabledRulesOf, hasParser, type Block } from "../model/block.js";
import type { Details } from "../model/origin.js";
import { findRule } from "../model/registration.js";
import { configFolderOf, isConfigFile } from "../model/scope.js";
import { hasTypeInformation, needsTypeInformation, parserOptionsOf } from "../model/typed.js";

/**
 * typescript-eslint looks for a tsconfig no higher than the folder that ESLint runs in, unless it can tell from the
 * call stack which config file has read its presets. It cannot see through a collection, so it is told.
 */
export function withTsconfigRoot(blocks: Block[], { file, dir, registered }: Details): Block[] {
  const root = isConfigFile(file) ? dir : configFolderOf(process.cwd());
  if (root === undefined || !process.cwd().startsWith(root + path.sep)) return blocks;
  if (blocks.some((block) => parserOptionsOf(block).tsconfigRootDir !== undefined)) return blocks;
  const isTyped =
    blocks.some(hasTypeInformation) ||
    enabledRulesOf(blocks).some((id) => needsTypeInformation(findRule(registered, id)));
  if (!isTyped) return blocks;
  return blocks.map((block) => {
    if (!hasParser(block) && !hasTypeInformation(block)) return block;
    const parserOptions = { ...parserOptionsOf(block), tsconfigRootDir: root };
    return { ...block, languageOptions: { ...block.languageOptions, parserOptions } };
  });
}
