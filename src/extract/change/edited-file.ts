import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import type { ValueSet } from "../../infer/values/value-set.js";
import { parseSource } from "../../project/parse-source.js";
import { readText } from "../../shared/text-file.js";
import type { Scope } from "../../summary/scope.js";
import type { Site } from "../../summary/sites.js";
import { getStart } from "../../summary/syntax.js";
import type { FileFacts } from "../read/facts.js";
import { createAnalysis } from "../read/open-file.js";
import type { Codebase } from "./codebase.js";

/** A raw string that is to become a member. */
export interface Occurrence {
  value: string;
  role: "test" | "write";
  node: Node;
  scope: Scope;
  /** Missing for a write to something that expects nothing. */
  site: Site | undefined;
}

/** A file that the change may touch, read anew with its tree. */
export class EditedFile {
  readonly analysis: Analysis;
  occurrences: Occurrence[] = [];

  constructor(
    readonly codebase: Codebase,
    readonly facts: FileFacts,
  ) {
    const { project } = codebase;
    this.analysis = createAnalysis(project, parseSource(project, facts.path, readText(facts.path)));
  }

  get path(): string {
    return this.facts.path;
  }

  get text(): string {
    return this.analysis.file.text;
  }

  /** Finds the nodes of these strings. One that has moved since it was read is skipped. */
  locate(uses: readonly (Pick<Occurrence, "value" | "role"> & { start: number })[]): void {
    const { strings, given, comparisons } = this.analysis.sites;
    const sites = new Map(
      [...given, ...comparisons].flatMap((site) => site.candidates.map(({ node }) => [node, site])),
    );
    const found = new Map([...strings].map(([term, place]) => [getStart(place.node), { term, ...place }]));
    for (const { value, role, start } of uses) {
      const { term, node, scope } = found.get(start) ?? {};
      if (node && scope && term?.kind === "literal" && term.value === value)
        this.occurrences.push({ value, role, node, scope, site: sites.get(node) });
      found.delete(start);
    }
  }

  /** What a string is compared with, or what is expected where it is written. */
  getValueSet({ site }: Pick<Occurrence, "site">): ValueSet | undefined {
    return site && this.analysis.getSyntaxSet(site.subject.term);
  }
}
