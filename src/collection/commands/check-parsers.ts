import { getErrorMessage, isObject } from "../../shared/data.js";
import { groupBy } from "../../shared/maps.js";
import { formatList } from "../../shared/wording.js";
import { describePattern, findEnablingBlock, getEnabledRules, type Block } from "../model/block.js";
import { covers } from "../model/scope.js";
import { hasTypeInformation, needsTypeInformation } from "../model/typed.js";
import type { ProjectConfig } from "./config.js";
import { formatBlockLocation, type CheckFinding } from "./finding.js";
import { createRuleTable } from "./rules.js";
import type { SampleRunner } from "./sample-runner.js";

const getParser = ({ languageOptions }: Block): unknown => languageOptions?.parser;

/** ESLint also takes a `name` on the parser itself. */
function getName(parser: unknown): unknown {
  return isObject(parser) ? ((isObject(parser.meta) ? parser.meta.name : undefined) ?? parser.name) : undefined;
}

/** ESLint writes the config into its cache, and cannot write a parser that has no name. */
export function findNamelessParsers(project: ProjectConfig): CheckFinding[] {
  const blocks = project.blocks.filter(getParser);
  return blocks.flatMap<CheckFinding>((block, index) => {
    // Files of other languages have no use for a parser, so the ignores that keep them apart do not count.
    const isReplaced = blocks
      .slice(index + 1)
      .some((later) => covers({ ...later, ignores: later.files && later.ignores }, block));
    if (getName(getParser(block)) !== undefined || isReplaced) return [];
    const message =
      `The parser for ${block.files?.map(describePattern).join(", ") ?? "all files"} has no "meta", so ESLint stops ` +
      `when it is run with --cache. Upgrade the parser, or set it in a later block with a name:\n` +
      `  languageOptions: { parser: { ...parser, meta: { name: "its-name" } } }`;
    return { kind: "parser", entry: formatBlockLocation(block, project), message };
  });
}

/** Some rules that ask for types only report less without them. Those that stop ESLint are the findings. */
export function findRulesMissingTypes(project: ProjectConfig, trial: SampleRunner): CheckFinding[] {
  const { blocks } = project;
  if (blocks.some(hasTypeInformation)) return [];
  const table = createRuleTable(project);
  const parser = blocks.map(getParser).find((one) => String(getName(one)).includes("typescript"));
  const stopping = getEnabledRules(blocks).flatMap((id) => {
    const enabler = needsTypeInformation(table.get(id)?.()) && findEnablingBlock(blocks, id);
    const stops = enabler && /type information|parserServices/.test(getErrorMessage(trial(id, parser)));
    return stops ? { id, entry: formatBlockLocation(enabler, project) } : [];
  });
  return [...groupBy(stopping, ({ entry }) => entry)].map(([entry, group]) => ({
    kind: "types",
    entry,
    message:
      `No block gives type information, and ESLint stops at the rules that need it: ${formatList(
        group.map(({ id }) => id),
        3,
      )}.\n` + `Add this block: { languageOptions: { parserOptions: { projectService: true } } }`,
  }));
}
