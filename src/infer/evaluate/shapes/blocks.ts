// A package may spread one namespace or `declare module` over many files, which its entry lists as references.
import { findBlock } from "../../../project/declarations/lazy-summary.js";
import { findReferencedFiles } from "../../../project/declarations/references.js";
import type { Block, Exports, Scope, SourceFile } from "../../../summary/scope.js";
import type { Shape } from "../../values/shape.js";
import type { Value } from "../../values/value.js";
import type { Evaluator } from "../evaluator.js";
import { namespaceShape } from "./modules.js";

const TOP_LEVEL: Block = { specifier: undefined, names: [] };

/** What another file declares under this name, in the block that this scope is a part of. */
export function findInMergedBlock(
  evaluator: Evaluator,
  { file, block, parent }: Scope,
  name: string,
  find: (within: Exports) => Value | undefined,
): Value | undefined {
  if (!file.isInstalled || (parent && !block)) return undefined;
  const entries = evaluator.cached(findInMergedBlock, undefined, () => new Map<string, string>());
  const entry = entries.get(file.path) ?? (file.hasReferences ? file.path : undefined);
  if (entry === undefined) return undefined;
  for (const path of findReferencedFiles(evaluator.graph.project, entry, name)) {
    const summary = path === file.path ? undefined : evaluator.graph.read(path);
    entries.set(path, entry);
    const exports = summary && findBlock(summary, block ?? TOP_LEVEL);
    const found = exports && find(exports);
    if (found) return found;
  }
  return undefined;
}

/** A namespace that `declare global` gives, in a package's file or in a package that it imports: `JSX`. */
export function globalNamespace(evaluator: Evaluator, { path, imports }: SourceFile, name: string): Value | undefined {
  const { graph } = evaluator;
  const packages = [...imports].filter((specifier) => !specifier.startsWith("."));
  for (const specifier of [undefined, ...packages]) {
    const home = specifier === undefined ? path : graph.imported(specifier, path)?.scope.file.path;
    const summary = home === undefined ? undefined : graph.read(home);
    const exports = summary && findBlock(summary, { specifier: "global", names: [name] });
    if (exports) return [namespaceShape(evaluator, exports)];
  }
  return undefined;
}

/** Like `findInMergedBlock`, for a name that a file uses and does not declare. */
export function findInEnclosingBlocks(
  evaluator: Evaluator,
  inner: Scope,
  name: string,
  find: (block: Shape) => Value | undefined,
): Value | undefined {
  const declares = ({ scope }: Exports): boolean => Boolean(scope.types?.has(name) ?? false);
  const inBlock = (within: Exports): Value | undefined =>
    declares(within) ? find(namespaceShape(evaluator, within)) : undefined;
  for (let scope: Scope | undefined = inner; scope?.file.isInstalled; scope = scope.parent) {
    const found = findInMergedBlock(evaluator, scope, name, inBlock);
    if (found) return found;
  }
  return undefined;
}
