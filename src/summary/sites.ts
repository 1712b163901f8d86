import type { MemberExpression, Node, ObjectExpression } from "oxc-parser";
import type { Scope } from "./scope.js";
import type { CallTerm, NameTerm, Term } from "./terms.js";

export interface Operand {
  node: Node;
  term: Term;
}

/** Where a string is given to something, and not compared. */
export type Place = "argument" | "assignment" | "return" | "default" | "attribute" | "cast";

/** A place where one value, the subject, is held against one or more others. */
export interface Site {
  /**
   * - `equality`: `a === b` and its kin, and `Object.is(a, b)`.
   * - `switch`: the discriminant and every case.
   * - `list`: `["a", "b"].includes(subject)`, with the list written in place.
   * - `lookup`: `list.includes(candidate)`, where the subject is what the list holds.
   * - a `Place`: a raw string is given there, and the subject is what that place expects.
   */
  form: "equality" | "switch" | "list" | "lookup" | Place;
  node: Node;
  subject: Operand;
  candidates: Operand[];
  /** `==` converts a number before it compares. */
  isLoose: boolean;
  scope: Scope;
  isInTemplate: boolean;
}

/** `Color.Red`, or anything else that may name a member. */
export interface MemberAccess {
  /** A `Property` for `const { Red } = Color`. */
  node: MemberExpression | (Node & { type: "Property" });
  object: Term;
  key: string;
  isInTemplate: boolean;
}

/** A node, and the scope in which it stands. */
export interface Located {
  node: Node;
  scope: Scope;
}

/** A call, with the name of its function or method. */
export interface NamedCall {
  name: string;
  call: CallTerm;
}

/** Which arguments a library's method compares with what its object holds. */
export type ComparedArguments = "every" | "only";

/** The names by which libraries make a place of interest. */
export interface LibraryNames {
  comparingMethods: ReadonlyMap<string, ComparedArguments>;
  markingKeys: ReadonlySet<string>;
}

/** The places of a file that the rules look at. */
export class Sites {
  readonly comparisons: Site[] = [];
  readonly given: Site[] = [];
  /** A number that is tested for equality or given, and a literal that is cast. These matter only for enums. */
  readonly enumLiterals: Site[] = [];
  /** `Color.Red` in such a place. Its term is in `accesses`. */
  readonly givenMembers: (Pick<Site, "node" | "scope" | "isInTemplate"> & { form: Place; expected: Term })[] = [];
  /** Where each raw string stands. */
  readonly strings = new Map<Term, { node: Node; scope: Scope }>();
  /** The strings that the file's types list. */
  readonly typeStrings = new Set<string | number>();
  readonly accesses = new Map<Node, MemberAccess>();
  readonly calls: (NamedCall & Located)[] = [];
  readonly references: NameTerm[] = [];
  readonly propertyWrites: { target: Term; value: Term }[] = [];
  /** The object literals, and what their positions ask for. */
  readonly objects = new Map<Term, { node: ObjectExpression; expected: Term | undefined }>();
  /** `table[key]` and `key in table`, where the key is computed. */
  readonly indexings: ({ table: Term; key: Term } & Located)[] = [];
  /** `!value` and `value || other`. */
  readonly falsyTests: ({ operand: Operand; fallback: Term | undefined } & Located)[] = [];
  /** What each template with substitutions is made of. */
  readonly templates = new Map<Term, { texts: string[]; parts: Term[] }>();

  constructor(readonly library: LibraryNames = { comparingMethods: new Map(), markingKeys: new Set() }) {}
}
