import type { ModuleGraph } from "../../../project/module-graph.js";
import type { Exports, Star } from "../../../summary/scope.js";

/** A module behind `export *`. */
export interface Reached {
  exports: Exports;
  typeOnly: boolean;
  via?: { barrel: Reached; star: Star };
}

/** A search that has passed this many modules goes on to the last, so that the next search need not start again. */
const LONG_SEARCH = 20;

function behind(graph: ModuleGraph, barrel: Reached, star: Star): Reached | undefined {
  const exports = graph.imported(star.specifier, barrel.exports.scope.file.path);
  return exports && { exports, typeOnly: barrel.typeOnly || star.typeOnly, via: { barrel, star } };
}

/** A module and those behind its `export *`, each once and read only when it is reached. */
export function* reachable(graph: ModuleGraph, start: Exports): Generator<Reached> {
  const first: Reached = { exports: start, typeOnly: false };
  const seen = new Map([[start, first]]);
  yield first;
  for (const barrel of seen.values()) {
    for (const star of barrel.exports.stars) {
      const next = behind(graph, barrel, star);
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
  find: (within: Reached) => T | undefined,
): T | undefined {
  const home = lastKnownHome(graph, start, name);
  if (home) return find(home);
  let answer: { found: T | undefined } | undefined;
  let passed = 0;
  const noted = new Set<string>();
  for (const within of reachable(graph, start)) {
    noteHomes(within, noted);
    const found = answer ? undefined : find(within);
    if (found !== undefined || within.exports.names.has(name)) answer ??= { found };
    if (++passed <= LONG_SEARCH && answer) break;
  }
  return answer?.found;
}

/** Each step is looked up afresh, so a lead that an edit has outdated only fails. */
function lastKnownHome(graph: ModuleGraph, start: Exports, name: string): Reached | undefined {
  const seen = new Set<Exports>();
  let within: Reached | undefined = { exports: start, typeOnly: false };
  while (within && !seen.has(within.exports)) {
    if (within.exports.names.has(name)) return within;
    seen.add(within.exports);
    const star = within.exports.leads.get(name);
    within = star && behind(graph, within, star);
  }
  return undefined;
}

function noteHomes({ exports, via }: Reached, noted: Set<string>): void {
  for (const name of exports.names.keys()) {
    if (noted.has(name)) continue;
    noted.add(name);
    for (let step = via; step; step = step.barrel.via) step.barrel.exports.leads.set(name, step.star);
  }
}
