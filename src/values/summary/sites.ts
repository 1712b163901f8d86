import type { MemberExpression, Node } from "oxc-parser";
import type { Scope } from "./scope.js";
import type { NameTerm, Term } from "./terms.js";

export interface Operand {
  node: Node;
  term: Term;
}

/** A place where one value, the subject, is held against one or more others. */
export interface Site {
  /**
   * - `equality`: `a === b` and its kin, and `Object.is(a, b)`.
   * - `switch`: the discriminant and every case.
   * - `list`: `["a", "b"].includes(subject)`, with the list written in place.
   * - `lookup`: `list.includes(candidate)`, where the subject is what the list holds.
   */
  form: "equality" | "switch" | "list" | "lookup";
  node: Node;
  subject: Operand;
  candidates: Operand[];
  /** `==` converts a number before it compares. */
  isLoose: boolean;
  scope: Scope;
}

/** `Color.Red`, or anything else that may name a member. */
export interface MemberAccess {
  /** A `Property` for `const { Red } = Color`. */
  node: MemberExpression | (Node & { type: "Property" });
  object: Term;
  key: string;
}

/** Which arguments a library's method compares with what its object holds. */
export type ComparedArguments = "every" | "only";

/** The places of a file that the rules look at. */
export class Sites {
  readonly comparisons: Site[] = [];
  readonly accesses = new Map<Node, MemberAccess>();
  readonly references: NameTerm[] = [];
  readonly propertyWrites: { target: Term; value: Term }[] = [];

  constructor(readonly comparingMethods: ReadonlyMap<string, ComparedArguments>) {}
}
