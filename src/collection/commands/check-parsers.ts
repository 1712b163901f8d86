import type { Linter } from "eslint";
import { getErrorMessage, isObject } from "../../shared/data.js";
import { getOrCreate, groupBy } from "../../shared/maps.js";
import { displayPath } from "../../shared/paths.js";
import { listUnignoredFiles } from "../../shared/walk.js";
import { formatList } from "../../shared/wording.js";
import { describePattern, findEnablingBlock, getEnabledRules, type Block } from "../model/block.js";
import { covers } from "../model/scope.js";
import { hasTypeInformation, needsTypeInformation } from "../model/typed.js";
import { importEslint, type ProjectConfig } from "./config.js";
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
export async function findRulesMissingTypes(project: ProjectConfig, trial: SampleRunner): Promise<CheckFinding[]> {
  const { blocks } = project;
  const table = createRuleTable(project);
  const typed = getEnabledRules(blocks).filter((id) => needsTypeInformation(table.get(id)?.()));
  const parser = blocks.map(getParser).find((one) => String(getName(one)).includes("typescript"));
  const stops = (id: string) => /type information|parserServices/.test(getErrorMessage(trial(id, parser)));
  const report = (ids: string[], describe: (list: string) => string): CheckFinding[] => {
    const stopping = ids.flatMap((id) => {
      const enabler = findEnablingBlock(blocks, id);
      return enabler && stops(id) ? { id, entry: formatBlockLocation(enabler, project) } : [];
    });
    return [...groupBy(stopping, ({ entry }) => entry)].map(([entry, group]) => ({
      kind: "types",
      entry,
      message: describe(
        formatList(
          group.map(({ id }) => id),
          3,
        ),
      ),
    }));
  };
  if (!blocks.some(hasTypeInformation))
    return report(
      typed,
      (list) =>
        `No block gives type information, and ESLint stops at the rules that need it: ${list}.\n` +
        `Add this block: { languageOptions: { parserOptions: { projectService: true } } }`,
    );

  const untyped = typed.length > 0 ? await findUntypedFiles(project) : [];
  return untyped.flatMap(([config, files]) =>
    report(
      getEnabledRules([config]).filter((id) => typed.includes(id)),
      (list) =>
        `There is no type information for ${formatList(files.map(displayPath), 3)}, and ESLint stops at the rules that need it: ${list}.\n` +
        `Keep those rules to the files that have types, as with: -files **/*.{ts,tsx,mts,cts}`,
    ),
  );
}

/** The linted files that get no types, by the config that ESLint works out for them. */
async function findUntypedFiles({ blocks, basePath }: ProjectConfig): Promise<[Block, string[]][]> {
  const ESLint = await importEslint();
  const eslint = new ESLint({ cwd: basePath, overrideConfigFile: true, overrideConfig: blocks as Linter.Config[] });
  const groups = new Map<Block, string[]>();
  for (const file of listUnignoredFiles(basePath)) {
    // A config that ESLint refuses has other findings, or ESLint's own message.
    const config = (await eslint.calculateConfigForFile(file).catch(() => null)) as Block | null | undefined;
    if (config === null) break;
    // The types of a processor's file are those of its parts. Espree passes over the options that ask for types.
    if (!config || config.processor || (hasTypeInformation(config) && getName(getParser(config)) !== "espree"))
      continue;
    getOrCreate(groups, config, () => []).push(file);
  }
  return [...groups];
}
