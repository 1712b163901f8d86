// Whether a block applies to a file is asked of ESLint itself, with configs that hold nothing but globs.
import type { Linter } from "eslint";
import { describePattern, isIgnoresOnly, type Block, type Pattern } from "../model/block.js";
import { getScope } from "../model/scope.js";
import { importEslint } from "./config.js";

export interface GlobMismatch {
  key: "files" | "ignores";
  globs: string[];
}

export interface Matcher {
  /** The globs that keep a block from the file, if any do. */
  findMismatch(block: Block): Promise<GlobMismatch | undefined>;
  /** Why ESLint would not lint the file at all, if it would not. */
  findExclusion(blocks: readonly Block[]): Promise<{ block?: Block; glob?: string } | undefined>;
}

const EVERY_FILE: Block = { files: [() => true] };

export async function createMatcher(cwd: string, file: string): Promise<Matcher> {
  const ESLint = await importEslint();

  async function getConfig(blocks: Block[]) {
    const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: blocks as Linter.Config[] });
    return (await eslint.calculateConfigForFile(file)) as Linter.Config | undefined;
  }

  async function applies(block: Block): Promise<boolean> {
    const config = await getConfig([EVERY_FILE, { ...getScope(block), settings: { applies: true } }]);
    return config?.settings?.applies === true;
  }

  async function findLastExcludingGlob({ ignores = [] }: Block, excludes: (glob: Pattern) => Promise<boolean>) {
    for (const glob of ignores.toReversed()) {
      if (!String(glob).startsWith("!") && (await excludes(glob))) return describePattern(glob);
    }
    return undefined;
  }

  return {
    async findMismatch(block) {
      if (await applies(block)) return undefined;
      const { basePath, files = [] } = block;
      if (!(await applies({ basePath, files: block.files })))
        return { key: "files", globs: files.map(describePattern) };
      const glob = await findLastExcludingGlob(block, async (one) => !(await applies({ basePath, ignores: [one] })));
      return { key: "ignores", globs: glob === undefined ? [] : [glob] };
    },

    async findExclusion(blocks) {
      const scopes = blocks.map((block) =>
        isIgnoresOnly(block) ? getScope(block) : { ...getScope(block), settings: {} },
      );
      if (await getConfig(scopes)) return undefined;
      if (!(await getConfig([EVERY_FILE]))) return {};
      for (const block of blocks.filter(isIgnoresOnly).toReversed()) {
        const glob = await findLastExcludingGlob(
          block,
          async (one) => !(await getConfig([EVERY_FILE, { ...getScope(block), ignores: [one] }])),
        );
        if (glob !== undefined) return { block, glob };
      }
      return {};
    },
  };
}
