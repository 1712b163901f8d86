import { Scope, type SourceFile } from "./scope.js";
import type { CallTerm, InterfaceTerm, LiteralTerm, NameTerm, Term } from "./terms.js";

const NO_TERMS: readonly Term[] = [];
export const UNKNOWN_TERM: Term = { kind: "unknown" };
/** `null`, `undefined` and `never`. */
export const NOTHING_TERM: Term = { kind: "nothing" };
/** A `this` of which nothing is known but its name. */
export const UNKNOWN_SELF: Term = { kind: "unknown" };
/** A `this` that is a variable of its function, since the function's position may tell what it is. */
export const POSITIONED_SELF: Term = { kind: "unknown" };
export const STRING_TERM: Term = { kind: "string" };
/** Surely no string. */
export const OTHER_TERM: Term = { kind: "other" };
/** `false`, for the options of libraries. */
export const FALSE_TERM: Term = { kind: "other" };

export function nameTerm(name: string, scope: Scope | undefined, start: number, expected?: Term): NameTerm {
  return {
    kind: "name",
    name,
    scope,
    start,
    variable: undefined,
    role: undefined,
    calledBy: undefined,
    passedTo: undefined,
    expected,
    isUnboxed: false,
    path: undefined,
    usage: undefined,
  };
}

export function literalTerm(value: string | number, file: SourceFile, start: number): LiteralTerm {
  return { kind: "literal", value, declared: false, isInCode: true, file, start };
}

export function memberTerm(object: Term, key: string): Term {
  return { kind: "member", object, key };
}

export function unionTerm(parts: Term[]): Term {
  return parts.length === 1 && parts[0] ? parts[0] : { kind: "union", parts };
}

export function callTerm(callee: Term): CallTerm {
  return {
    kind: "call",
    callee,
    args: NO_TERMS,
    typeArgs: NO_TERMS,
    isNew: false,
    isElement: false,
    spreads: false,
    rest: NO_TERMS,
    next: undefined,
    givenName: undefined,
    bindings: undefined,
    expected: undefined,
  };
}

export function interfaceTerm(bases: Term[] = []): InterfaceTerm {
  return {
    kind: "interface",
    properties: new Map(),
    optionalKeys: undefined,
    computed: [],
    bases,
    indexed: undefined,
    calls: [],
    constructs: [],
    file: undefined,
    declaration: undefined,
  };
}
