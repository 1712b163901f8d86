import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import type { ValueSet } from "../../infer/values/value-set.js";
import { parseSource } from "../../project/parse-source.js";
import type { Project } from "../../project/project.js";
import { readText } from "../../shared/text-file.js";
import type { Site } from "../../summary/sites.js";
import { getRawString, getStart } from "../../summary/syntax.js";
import { nodesOf } from "../read/declarations.js";
import type { FileFacts } from "../read/facts.js";
import { analyse } from "../read/open-file.js";

/** A raw string that is to become a member. */
export interface Spot {
  value: string;
  role: "test" | "write";
  node: Node;
  /** Missing for a write to something that expects nothing. */
  site: Site | undefined;
}

/** A file that the change may touch, read anew with its tree. */
export class UserFile {
  readonly analysis: Analysis;
  spots: Spot[] = [];

  constructor(
    project: Project,
    readonly facts: FileFacts,
  ) {
    this.analysis = analyse(project, parseSource(project, facts.path, readText(facts.path)));
  }

  get path(): string {
    return this.facts.path;
  }

  get text(): string {
    return this.analysis.file.text;
  }

  /** Finds the nodes of these strings. One that has moved since it was read is passed over. */
  locate(uses: readonly (Pick<Spot, "value" | "role"> & { start: number })[]): void {
    const { sites, file } = this.analysis;
    const found = new Map<number, { node: Node; value: unknown; site?: Site }>();
    for (const node of nodesOf(file))
      if (getRawString(node) !== undefined) found.set(getStart(node), { node, value: getRawString(node) });
    for (const site of [...sites.given, ...sites.comparisons])
      for (const { node, term } of site.candidates)
        if (term.kind === "literal" && term.start === getStart(node))
          found.set(getStart(node), { node, value: term.value, site });
    for (const { value, role, start } of uses) {
      const place = found.get(start);
      if (place?.value === value) this.spots.push({ value, role, node: place.node, site: place.site });
      found.delete(start);
    }
  }

  /** What a string is compared with, or what is expected where it is written. */
  setAt({ site }: Pick<Spot, "site">): ValueSet | undefined {
    return site && this.analysis.getSyntaxSet(site.subject.term);
  }
}
