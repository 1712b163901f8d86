// Whether a block applies to a file is asked of ESLint itself, with configs that hold nothing but globs.
import type { Linter } from "eslint";
import { describePattern, isBare, type Block, type Pattern } from "../model/block.js";
import { scopeOf } from "../model/scope.js";
import { importEslint } from "./config.js";

export interface Obstacle {
  key: "files" | "ignores";
  globs: string[];
}

export interface Matcher {
  /** The globs that keep a block from the file, if any do. */
  obstacleIn(block: Block): Promise<Obstacle | undefined>;
  /** Why ESLint would not lint the file at all, if it would not. */
  exclusionIn(blocks: readonly Block[]): Promise<{ block?: Block; glob?: string } | undefined>;
}

const EVERY_FILE: Block = { files: [() => true] };

export async function createMatcher(cwd: string, file: string): Promise<Matcher> {
  const ESLint = await importEslint();

  async function configOf(blocks: Block[]) {
    const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: blocks as Linter.Config[] });
    return (await eslint.calculateConfigForFile(file)) as Linter.Config | undefined;
  }

  async function applies(block: Block): Promise<boolean> {
    const config = await configOf([EVERY_FILE, { ...scopeOf(block), settings: { applies: true } }]);
    return config?.settings?.applies === true;
  }

  async function lastCulprit({ ignores = [] }: Block, excludes: (glob: Pattern) => Promise<boolean>) {
    for (const glob of ignores.toReversed()) {
      if (!String(glob).startsWith("!") && (await excludes(glob))) return describePattern(glob);
    }
    return undefined;
  }

  return {
    async obstacleIn(block) {
      if (await applies(block)) return undefined;
      const { basePath, files = [] } = block;
      if (!(await applies({ basePath, files: block.files })))
        return { key: "files", globs: files.map(describePattern) };
      const glob = await lastCulprit(block, async (one) => !(await applies({ basePath, ignores: [one] })));
      return { key: "ignores", globs: glob === undefined ? [] : [glob] };
    },

    async exclusionIn(blocks) {
      const scopes = blocks.map((block) => (isBare(block) ? scopeOf(block) : { ...scopeOf(block), settings: {} }));
      if (await configOf(scopes)) return undefined;
      if (!(await configOf([EVERY_FILE]))) return {};
      for (const block of blocks.filter(isBare).toReversed()) {
        const glob = await lastCulprit(
          block,
          async (one) => !(await configOf([EVERY_FILE, { ...scopeOf(block), ignores: [one] }])),
        );
        if (glob !== undefined) return { block, glob };
      }
      return {};
    },
  };
}
