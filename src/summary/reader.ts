import type { Node } from "oxc-parser";
import type { DocComments } from "./doc-comments.js";
import { nameTerm, UNKNOWN_SELF } from "./make-terms.js";
import type { Exports, Guard, Scope, SourceFile, Variable } from "./scope.js";
import type { NamedCall, Sites } from "./sites.js";
import { getStart } from "./syntax.js";
import { getRoot } from "./term-parts.js";
import type { CallTerm, FunctionTerm, NameTerm, Role, Term, Usage } from "./terms.js";

/** What changes from one function, class or namespace to the next. */
export interface Frame {
  scope: Scope;
  exports: Exports;
  ambient: boolean;
  function: FunctionTerm | undefined;
  self: Term;
  base: Term | undefined;
  /** Where `this.name = …` declares a field. */
  fields: Map<string, Variable> | undefined;
}

/** The state of one pass over a tree. Names are resolved at its end, once every declaration has been seen. */
export class Reader {
  readonly references: NameTerm[];
  readonly assignments: { target: NameTerm; value: Term }[] = [];
  /** `table[key] = …` */
  readonly additions: { target: NameTerm; key: Term }[] = [];
  /** `object.key = …` */
  readonly propertyAssignments: { target: NameTerm; key: string; value: Term }[] = [];
  readonly guards: { target: NameTerm; guard: Guard }[] = [];
  readonly possibleGuards = new Map<Node, CallTerm>();
  lastGuardAt = -1;
  /** Annotations by the offset of the name that they describe. */
  annotations: Map<number, Term> | undefined;
  readonly declaredModules = new Map<string, Exports>();
  searchedCalls: ReadonlySet<string> | undefined;
  /** The calls that have those names. */
  readonly calls: NamedCall[] = [];
  /** Set by `eval` and `with`, which can write to any variable. */
  isDynamic = false;
  isInTemplate = false;
  /** In a component, a name may stand for more than its variable. */
  readName: ((name: string, node: Node, expected: Term | undefined) => Term | undefined) | undefined;
  frame: Frame;

  constructor(
    readonly file: SourceFile,
    exports: Exports,
    readonly docs: DocComments,
    readonly visitorKeys: Readonly<Record<string, readonly string[] | undefined>>,
    /** Kept for the linted file alone. */
    public sites: Sites | undefined,
  ) {
    this.references = sites?.references ?? [];
    this.frame = {
      scope: exports.scope,
      exports,
      ambient: exports.includesAll,
      function: undefined,
      self: UNKNOWN_SELF,
      base: undefined,
      fields: undefined,
    };
  }

  get scope(): Scope {
    return this.frame.scope;
  }

  within<T>(changes: Partial<Frame>, read: () => T): T {
    const outer = this.frame;
    this.frame = { ...outer, ...changes };
    const result = read();
    this.frame = outer;
    return result;
  }

  inBlock<T>(read: (reader: Reader, part: T) => void, part: T): void {
    const outer = this.frame.scope;
    this.frame.scope = outer.child();
    read(this, part);
    this.frame.scope = outer;
  }

  reference(name: string, node: Node, expected?: Term): NameTerm {
    const term = nameTerm(name, this.frame.scope, getStart(node), expected);
    this.references.push(term);
    return term;
  }

  annotate(name: Node, annotation: Term | undefined): void {
    if (annotation) this.annotations?.set(getStart(name), annotation);
  }
}

export function withRole(term: Term, role: Role | undefined): Term {
  if (term.kind === "name") term.role = role;
  else if (term.kind === "cast" || term.kind === "unboxed") withRole(term.of, role);
  return withUsage(term, role === "read" || role === "type" ? "read" : undefined);
}

export function withUsage(term: Term, usage: Usage | undefined): Term {
  const root = getRoot(term);
  if (root) root.usage = usage;
  return term;
}

/** Tells the name at the start of a path how far the path goes. */
export function extendPath(term: Term): Term {
  const root = getRoot(term);
  if (root) root.path = term;
  return withUsage(term, undefined);
}
