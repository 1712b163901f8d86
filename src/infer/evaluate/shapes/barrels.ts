import type { ModuleGraph } from "../../../project/module-graph.js";
import type { Exports, StarExport } from "../../../summary/scope.js";

/** A module behind `export *`. */
export interface ReexportedModule {
  exports: Exports;
  typeOnly: boolean;
  via?: { barrel: ReexportedModule; star: StarExport };
}

/** A search that has passed this many modules goes on to the last, so that the next search need not start again. */
const LONG_SEARCH = 20;

function followStar(graph: ModuleGraph, barrel: ReexportedModule, star: StarExport): ReexportedModule | undefined {
  const exports = graph.imported(star.specifier, barrel.exports.scope.file.path);
  return exports && { exports, typeOnly: barrel.typeOnly || star.typeOnly, via: { barrel, star } };
}

/** A module and those behind its `export *`, each once and read only when it is reached. */
export function* walkReexports(graph: ModuleGraph, start: Exports): Generator<ReexportedModule> {
  const first: ReexportedModule = { exports: start, typeOnly: false };
  const seen = new Map([[start, first]]);
  yield first;
  for (const barrel of seen.values()) {
    for (const star of barrel.exports.stars) {
      const next = followStar(graph, barrel, star);
      if (!next || seen.has(next.exports)) continue;
      seen.set(next.exports, next);
      yield next;
    }
  }
}

/** The answer of the first module that has the name: this one, or one behind its `export *`. */
export function searchExports<T>(
  graph: ModuleGraph,
  start: Exports,
  name: string,
  find: (within: ReexportedModule) => T | undefined,
): T | undefined {
  const home = followRememberedStars(graph, start, name);
  if (home) return find(home);
  let answer: { found: T | undefined } | undefined;
  let passed = 0;
  const noted = new Set<string>();
  for (const within of walkReexports(graph, start)) {
    rememberStars(within, noted);
    const found = answer ? undefined : find(within);
    if (found !== undefined || within.exports.names.has(name)) answer ??= { found };
    if (++passed <= LONG_SEARCH && answer) break;
  }
  return answer?.found;
}

/** Follows the path that an earlier search found. Each step is checked again, so an outdated path only fails. */
function followRememberedStars(graph: ModuleGraph, start: Exports, name: string): ReexportedModule | undefined {
  const seen = new Set<Exports>();
  let within: ReexportedModule | undefined = { exports: start, typeOnly: false };
  while (within && !seen.has(within.exports)) {
    if (within.exports.names.has(name)) return within;
    seen.add(within.exports);
    const star = within.exports.starsByName.get(name);
    within = star && followStar(graph, within, star);
  }
  return undefined;
}

function rememberStars({ exports, via }: ReexportedModule, noted: Set<string>): void {
  for (const name of exports.names.keys()) {
    if (noted.has(name)) continue;
    noted.add(name);
    for (let step = via; step; step = step.barrel.via) step.barrel.exports.starsByName.set(name, step.star);
  }
}
