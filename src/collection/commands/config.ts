import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { getErrorMessage, isObject, unique } from "../../shared/data.js";
import { displayPath, getPathKind } from "../../shared/paths.js";
import { isUserError, UserError } from "../../shared/user-error.js";
import type { Block } from "../model/block.js";
import { deferErrors, flattenCollections, getOrigin, type CollectionInfo } from "../model/origin.js";
import { describeProblems } from "../model/problem.js";
import { findEslint, findPackage } from "../packages/installed.js";
import { formatInstallCommand } from "../packages/package-manager.js";
import { suggestTypescript7Remedy } from "../packages/typescript-7.js";

/** A project's ESLint config, loaded even if its collections have problems. */
export interface ProjectConfig {
  file: string;
  /** What the config's globs are relative to. */
  basePath: string;
  blocks: Block[];
  /** The outermost collections that the blocks come from. */
  collections: CollectionInfo[];
}

interface Jiti {
  createJiti: (from: string, options: object) => { import: (url: string) => Promise<unknown> };
}

export async function importEslint() {
  if (findEslint(process.cwd())) return (await import("eslint")).ESLint;
  throw new UserError(
    `ESLint is not installed. Run: ${formatInstallCommand(process.cwd(), [{ name: "eslint", range: "*" }])}`,
  );
}

/** The config file that ESLint would use: the given one, or else the one for `target` or the current folder. */
export async function findConfigFile(given: string | undefined, target?: string): Promise<string> {
  if (given !== undefined) {
    if (getPathKind(given) === "file") return path.resolve(given);
    throw new UserError(`The config file ${given} does not exist. Give --config the path of a file.`);
  }
  const ESLint = await importEslint();
  const found = await new ESLint().findConfigFile(target);
  if (found !== undefined) return found;
  throw new UserError(
    `There is no eslint.config.js here or above. Run "eslint-collector init", or pass --config FILE.`,
  );
}

export async function loadProjectConfig(given: string | undefined, target?: string): Promise<ProjectConfig> {
  const file = await findConfigFile(given, target);
  let exported;
  try {
    exported = await deferErrors(() => importConfig(file));
  } catch (error) {
    if (isUserError(error)) throw error;
    const remedy =
      suggestTypescript7Remedy(error, path.dirname(file)) ?? `Mend the file; "npx eslint" shows where it fails.`;
    throw new UserError(`${displayPath(file)} could not be loaded: ${getErrorMessage(error)}\n${remedy}`);
  }
  const blocks: Block[] = [exported].flat(Infinity).filter(isObject);
  const collections = unique(blocks.flatMap((block) => getOrigin(block)?.collection ?? []));
  if (collections.length === 0) {
    throw new UserError(
      `${displayPath(file)} exports no collection. Build one with collect(), or extend eslint-plugin-collector/standard.`,
    );
  }
  return { file, basePath: given === undefined ? path.dirname(file) : process.cwd(), blocks, collections };
}

async function importConfig(file: string): Promise<unknown> {
  const url = pathToFileURL(file).href;
  const jiti = /\.[cm]?ts$/.test(file) ? loadJiti(file) : undefined;
  const module: unknown = await (jiti ? jiti.import(url) : import(url));
  return isObject(module) && "default" in module ? module.default : module;
}

/** ESLint reads a TypeScript config with jiti, or with Node itself where that can strip types. */
function loadJiti(file: string) {
  const dir = path.dirname(file);
  const from = [findEslint(dir)?.dir, dir].find((folder) => folder !== undefined && findPackage("jiti", folder));
  if (from !== undefined)
    return (createRequire(from + path.sep)("jiti") as Jiti).createJiti(file, { moduleCache: false });
  if (Reflect.get(process.features, "typescript")) return undefined;
  const command = formatInstallCommand(dir, [{ name: "jiti", range: "*" }]);
  throw new UserError(`${displayPath(file)} is TypeScript, which ESLint reads with jiti. Run: ${command}`);
}

/** Throws what `collect` would have thrown. A command that reports unmet pins itself may let those pass. */
export function assertNoProblems({ collections }: ProjectConfig, { exceptPins = false } = {}): void {
  const invalid = flattenCollections(collections).filter(({ problems }) => problems.length > 0);
  if (invalid.every(({ problems }) => problems.every(({ isPin }) => exceptPins && isPin))) return;
  throw new UserError(unique(invalid.map(describeProblems)).join("\n\n"));
}
