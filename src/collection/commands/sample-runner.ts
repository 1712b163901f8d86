// A peer range says little about whether a plugin works. Running its rules on a sample says more.
import path from "node:path";
import type { Linter } from "eslint";
import { findEnablingBlock, type Block } from "../model/block.js";
import type { ProjectConfig } from "./config.js";

const SAMPLE = `/* eslint-disable no-empty -- A directive. */
import first, { second } from "./first.js";
import path from "node:path";
const third = require("third");
/** A comment. */
export default class Sample extends first {
  async render({ items = [] }, ...rest) {
    for (let item of items.map((one) => one.name)) {
      if (item == null || !/a+/.test(item)) throw new Error(\`No \${item}\`);
    }
    var result = await third(path.join("a", "b"), function () { return second; }).then(() => rest[0]);
    return <a href="b">{result ? "c" : 1}</a>;
  }
}
module.exports.fourth = { fifth: true };
`;

const SILENT = Object.fromEntries(["log", "info", "warn", "error"].map((name) => [name, () => undefined]));

/** Runs one rule as the config sets it, without type information, and returns what it throws. */
export type SampleRunner = (id: string, parser?: unknown) => unknown;

export async function createSampleRunner({ blocks, basePath }: ProjectConfig): Promise<SampleRunner> {
  const { Linter } = await import("eslint");
  const linter = new Linter({ cwd: basePath });
  const plugins = Object.fromEntries(blocks.flatMap((block) => Object.entries(block.plugins ?? {})));
  const shared: Block[] = [
    { plugins, languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    ...blocks.flatMap(({ settings }) => (settings ? { settings } : [])),
  ];

  return (id, parser) => {
    const setting = findEnablingBlock(blocks, id)?.rules?.[id];
    if (setting === undefined) return undefined;
    const own = { rules: { [id]: setting }, ...(parser !== undefined && { languageOptions: { parser } }) };
    // What a rule prints about the sample would be noise, and would break --json.
    const printing = { ...console };
    Object.assign(console, SILENT);
    try {
      linter.verify(SAMPLE, [...shared, own] as Linter.Config[], path.join(basePath, "sample.js"));
      return undefined;
    } catch (error) {
      return error;
    } finally {
      Object.assign(console, printing);
    }
  };
}
