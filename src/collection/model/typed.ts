// How typescript-eslint's parser is asked for types, and how a rule says that it needs them.
import type { Rule } from "eslint";
import { isObject } from "../../shared/data.js";
import type { Block } from "./block.js";

export function getParserOptions({ languageOptions }: Block): Record<string, unknown> {
  return isObject(languageOptions?.parserOptions) ? languageOptions.parserOptions : {};
}

export function hasTypeInformation(block: Block): boolean {
  const { project, projectService, programs } = getParserOptions(block);
  return [project, projectService, programs].some(Boolean);
}

export function needsTypeInformation(rule: Rule.RuleModule | undefined): boolean {
  return (rule?.meta?.docs as { requiresTypeChecking?: boolean } | undefined)?.requiresTypeChecking === true;
}
