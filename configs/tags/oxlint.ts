import path from "node:path";
import type ignore from "ignore";
import { resolvePackage } from "../../src/collection/load/resolve.js";
import { isIgnoresOnly, type Block } from "../../src/collection/model/block.js";
import { unique } from "../../src/shared/data.js";
import { require } from "../../src/shared/lazy.js";
import { relativePath } from "../../src/shared/paths.js";
import { inspectable } from "../shared/inspector.js";
import { findUpwards, getProjectFolder } from "../shared/project-folder.js";
import { listWorkspaceFolders } from "../shared/workspace.js";
import type { Tag } from "./tag.js";

interface OxlintPlugin {
  buildFromOxlintConfig(config: object): Block[];
  buildFromOxlintConfigFile(file: string): Block[];
}

const CONFIGS = [".oxlintrc.json", ".oxlintrc.jsonc", "oxlint.config.ts", "oxlint.config.mts"];

const findOxlintConfig = (dir: string) => findUpwards(dir, CONFIGS);

/** Each oxlint config of the project turns rules off in the files that it governs. */
function disableOxlintRules(): Block[] {
  const project = getProjectFolder(process.cwd());
  const configs = unique([project, ...listWorkspaceFolders(project)].map(findOxlintConfig));
  // What a config in TypeScript checks cannot be known without running it, so ESLint keeps its rules there.
  return configs.filter((config) => !config?.endsWith("ts")).flatMap((config) => createBlocks(config, project));
}

/** Without a config, oxlint checks its default rules. */
function createBlocks(config: string | undefined, project: string): Block[] {
  // As an ES module, since the CommonJS build of some versions fails to parse any config.
  const entry = resolvePackage("eslint-plugin-oxlint", import.meta.dirname);
  const { default: plugin } = require(entry) as { default: OxlintPlugin };
  const blocks = config === undefined ? plugin.buildFromOxlintConfig({}) : plugin.buildFromOxlintConfigFile(config);
  const dir = config === undefined ? project : path.dirname(config);

  // The plugin makes global ignores of oxlint's ignorePatterns, but there ESLint is the only linter left.
  const patterns = blocks.filter(isIgnoresOnly).flatMap(({ ignores = [] }) => ignores as string[]);
  const skipped = (require("ignore") as typeof ignore)({ allowRelativePaths: true }).add(patterns);

  return blocks
    .filter((block) => !isIgnoresOnly(block))
    .map(({ files, ignores = [], ...block }) => {
      const isMatch = files ? createMatcher(files as string[]) : () => true;
      const isLeftToEslint = (file: string) => {
        const name = relativePath(dir, file);
        return findOxlintConfig(path.dirname(file)) !== config || skipped.ignores(name) || !isMatch(name);
      };
      return inspectable({ ...block, ignores: [...ignores, isLeftToEslint] });
    });
}

/** oxlint looks for a glob without a slash in every folder. */
function createMatcher(globs: string[]): (name: string) => boolean {
  const picomatch = require("picomatch") as (globs: string[], options: object) => (name: string) => boolean;
  return picomatch(
    globs.map((glob) => (glob.includes("/") ? glob : `**/${glob}`)),
    { dot: true },
  );
}

export const oxlint: Tag = {
  name: "oxlint",
  signs: { packages: /^(?:oxlint|eslint-plugin-oxlint)$/, files: /^(?:\.oxlintrc\.|oxlint\.config\.)/ },
  // After 1.56, each version of the plugin accepts only the same minor version of oxlint, and may be published later.
  installs(versionOf) {
    const minor = versionOf("oxlint")?.match(/^\d+\.\d+/)?.[0];
    return { "eslint-plugin-oxlint": minor === undefined ? "~1.56" : `~1.56 || ~${minor}` };
  },
  use: { package: "eslint-plugin-oxlint", range: "^1", value: disableOxlintRules, tag: "oxlint" },
};
