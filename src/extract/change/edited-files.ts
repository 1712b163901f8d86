import type { ValueSet } from "../../infer/values/value-set.js";
import { getOrCreate, groupBy } from "../../shared/maps.js";
import { getStart } from "../../summary/syntax.js";
import type { Group } from "../group/groups.js";
import { isSameEnum } from "../read/declarations.js";
import { getSubject, type Union } from "../read/facts.js";
import type { Codebase } from "./codebase.js";
import { EditedFile } from "./edited-file.js";
import { isRequestedFile, selectValues, type Request } from "./request.js";

/** Whether a set has strings of one of these unions. */
export function hasUnionMember(set: ValueSet | undefined, unions: readonly Union[]): boolean {
  return (set?.value ?? []).some(
    (atom) =>
      atom.kind === "literal" &&
      unions.some(
        ({ path, range: [from, to] }) =>
          atom.file?.path === path && (atom.start ?? -1) >= from && (atom.start ?? to) < to,
      ),
  );
}

/** Whether a set comes from the group's enum, or from one of its unions. */
export function hasOwnType(
  set: ValueSet | undefined,
  { unions, existing }: Pick<Group, "unions" | "existing">,
): boolean {
  return hasUnionMember(set, unions) || [...(set?.enums ?? [])].some((source) => isSameEnum(source, existing));
}

/** The files that a change touches. */
export class EditedFiles {
  /** Those whose strings are to become members. */
  readonly values: readonly string[];
  readonly #read = new Map<string, EditedFile>();
  readonly #involved = new Set<string>();

  constructor(
    private readonly codebase: Codebase,
    group: Group,
    private readonly request: Request,
  ) {
    const values = (this.values = selectValues(group, request));
    const uses = group.uses.filter(({ value }) => values.includes(value));
    for (const [path, own] of groupBy(uses, (use) => use.path)) this.open(path).locate(own);
    if (group.unions.length > 0 || group.existing) this.#addTypedWrites(group, values);
  }

  open(path: string): EditedFile {
    this.#involved.add(path);
    return this.peek(path);
  }

  /** Reads a file without adding it to the change. */
  peek(path: string): EditedFile {
    return getOrCreate(this.#read, path, () => {
      const facts = this.codebase.files.get(path);
      if (!facts) throw new Error(`${path} was not read.`);
      return new EditedFile(this.codebase, facts);
    });
  }

  all(): EditedFile[] {
    return [...this.#involved].sort().map((path) => this.peek(path));
  }

  /** A string that is written where the group's union or enum is expected is the group's, whatever the names say. */
  #addTypedWrites(group: Group, values: readonly string[]): void {
    for (const { path, uses } of this.codebase.files.values()) {
      const writes = uses.filter(
        ({ role, value, start }) => role === "write" && start !== undefined && values.includes(value),
      );
      if (writes.length === 0 || !isRequestedFile(this.request, path)) continue;
      const file = this.peek(path);
      const skipped = writes.filter(({ location }) => this.request.skip.includes(getSubject(location)));
      const known = new Set([
        ...file.occurrences.map(({ node }) => getStart(node)),
        ...skipped.map(({ start }) => start),
      ]);
      const found = file.analysis.sites.given.flatMap((site) => {
        const term = site.candidates[0]?.term;
        const [value, start] = [term?.kind === "literal" ? String(term.value) : "", getStart(site.node)];
        const set = values.includes(value) && !known.has(start) ? file.getValueSet({ site }) : undefined;
        return hasOwnType(set, group) ? [{ value, start, role: "write" as const }] : [];
      });
      if (found.length > 0) this.open(path).locate(found);
      else if (!this.#involved.has(path)) this.#read.delete(path);
    }
  }
}
