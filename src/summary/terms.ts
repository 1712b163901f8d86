import type { Lazy } from "../shared/lazy.js";
import type { Exports, Guard, Scope, SourceFile, TypeDeclaration, Variable } from "./scope.js";

/**
 * What is left of an expression or a type once only the flow of values matters.
 * Terms hold no syntax node, so a file's summary outlives its tree.
 */
export type Term =
  | { kind: "unknown" | "nothing" | "string" | "other" | "falsy" }
  | LiteralTerm
  | { kind: "union" | "intersection"; parts: Term[] }
  | {
      kind:
        | "element"
        | "awaited"
        | "text"
        | "ownKeys"
        | "keyof"
        | "typeQuery"
        | "list"
        | "promise"
        | "inexact"
        | "widened"
        | "shared"
        | "unboxed"
        | "beforeFallback"
        | "asType";
      of: Term;
    }
  | { kind: "member"; object: Term; key: string }
  | { kind: "without"; of: Term; keys: string[] }
  /** `list.indexOf(x) >= 0` */
  | { kind: "found"; call: CallTerm }
  | { kind: "index"; object: Term; key: Term; isType: boolean }
  | { kind: "predicate"; type: Term; needs: Guard["needs"] }
  | { kind: "cast"; of: Term; type: Term }
  | { kind: "annotated"; annotation: Term; otherwise: Term }
  | { kind: "defaulted"; of: Term; fallback: Term }
  | { kind: "template"; texts: string[]; parts: Term[] }
  | { kind: "module"; specifier: string; file: SourceFile; style: LoadStyle }
  | { kind: "namespace"; exports: Exports }
  | { kind: "instance"; of: ClassTerm }
  /** The type `this`: the object on which a method is called, which is at least `of`. */
  | { kind: "receiver"; of: Term }
  /** The type `object`. */
  | { kind: "opaque" }
  | { kind: "parameter"; of: FunctionTerm; index: number }
  | { kind: "result"; of: FunctionTerm }
  | { kind: "self"; of: FunctionTerm }
  | { kind: "expected"; call: CallTerm; index: number }
  | { kind: "compared"; by: string; of: Term }
  | { kind: "typeName"; name: string; scope: Scope; args: Term[] }
  | { kind: "typeMember"; object: Term; name: string; args: Term[]; file?: SourceFile }
  | { kind: "deferred"; resolve: Lazy<Term | undefined> }
  | { kind: "syntax"; form: Syntax }
  | NameTerm
  | CallTerm
  | ObjectTerm
  | ArrayTerm
  | FunctionTerm
  | ClassTerm
  | EnumTerm
  | InterfaceTerm
  | MappedTerm
  | ConditionalTerm;

export type TermOf<Kind extends Term["kind"]> = Term & { kind: Kind };

export type LoadStyle = "import" | "require";

/** Syntax whose value the platform supplies. */
export type Syntax =
  | { is: "typeof" | "caught" | "import.meta" }
  /** Makes a single-file component of its options, or of the props of its `<script setup>`. */
  | { is: "component" | "setup" }
  /** What is expected of an object that is written as a plugin of a tool. */
  | { is: "eslint rule" | "eslint visitor" | `object with ${string}` }
  /** What is expected of an attribute of a built-in element: `<input onKeyDown={…} />`. */
  | { is: "attribute"; tag: string; name: string };

/** How code treats a name. Without a role the value goes somewhere that is not followed. */
export type Role = "read" | "mutate" | "freeze" | "type";

export interface LiteralTerm {
  kind: "literal";
  value: string | number;
  declared: boolean;
  isInCode?: boolean;
  file?: SourceFile;
  /** Missing for one in a comment. */
  start?: number | undefined;
}

export interface NameTerm {
  kind: "name";
  name: string;
  /** Dropped once the name is resolved, so that a summary does not keep every local alive. */
  scope: Scope | undefined;
  start: number;
  /** Missing for a global. */
  variable: Variable | undefined;
  role: Role | undefined;
  calledBy: CallTerm | undefined;
  /** The name of the function whose first argument it is, or with `[]` after it, in whose second argument it is listed. */
  passedTo: string | undefined;
  expected: Term | undefined;
  /** Whether it stands for what its variable holds in a box: a ref in a template, a store as `$name`. */
  isUnboxed: boolean;
  /** The whole of `name.a.b`, where properties are read from it. */
  path: Term | undefined;
  /** What becomes of that path. Without a usage, its value goes somewhere that is not followed. */
  usage: Usage | undefined;
}

export type Usage = "read" | CallTerm | { kind: "assigned"; value: Term };

export interface CallTerm {
  kind: "call";
  callee: Term;
  args: readonly Term[];
  typeArgs: readonly Term[];
  isNew: boolean;
  /** `<Chip look="plain" />`, whose attributes are its one argument. */
  isElement: boolean;
  /** A spread argument hides itself and those after it. */
  spreads: boolean;
  /** Those hidden arguments. A spread one is kept as its list. */
  rest: readonly Term[];
  /** The call of a method on its result. */
  next: CallTerm | undefined;
  /** Where its result is given a name. */
  givenName: (Position & { name: string | undefined }) | undefined;
  /** The variables that hold its result, or parts of it. Missing if it goes anywhere else. */
  bindings: Variable[] | undefined;
  /** What its position asks for. Kept for a call that may wrap a function. */
  expected: Term | undefined;
}

interface Position {
  file: SourceFile;
  start: number;
}

export interface ObjectTerm extends Position {
  kind: "object";
  /** In source order. An entry without a key is a spread, or a computed key when it is unknown. */
  entries: { key: string | undefined; value: Term; computedKey?: Term }[];
  /** Each `object.key = value` of its file. */
  assigned?: { key: string; value: Term }[];
  fixed: "const" | "frozen" | undefined;
  taggedEnum: boolean;
  /** `export default { … }` or `module.exports = { … }`. */
  isDefaultExport?: boolean;
  name: string | undefined;
  /** The variable that it initialises. */
  boundTo: Variable | undefined;
}

export interface ArrayTerm {
  kind: "array";
  items: Term[];
  /** Whether each item stands at its own index. */
  positional: boolean;
  /** Whether it is written in JavaScript, where nothing limits what is added to its items. */
  isUntyped?: boolean;
  fixed: boolean;
}

export interface Signature {
  parameters: (Term | undefined)[];
  returns: Term | undefined;
  /** A type given for the function as a whole, by `@type`. */
  whole: Term | undefined;
}

export interface FunctionTerm {
  kind: "function";
  name: string | undefined;
  file: SourceFile;
  signature: Lazy<Signature>;
  typeParameters: TypeDeclaration[];
  arity: { least: number; most: number };
  restAt: number | undefined;
  hasBody: boolean;
  /** On the first of several signatures: the others. */
  overloads: FunctionTerm[] | undefined;
  /** What its `return` statements give. Missing for a generator, and where an annotation says it all. */
  results: Term[] | undefined;
  isAsync: boolean;
  /** The type that its position asks for. */
  expected: Term | undefined;
  boundTo: Variable | undefined;
  /** The variables of its parameters, where a library may call it. */
  parameters: (Variable | undefined)[] | undefined;
  /** Its `this`, where its parameters are kept too. */
  self?: Variable;
  /** The mentions of its parameters that call them, as a wrapper does. */
  callbackUses: NameTerm[] | undefined;
  /** For a method: its class and its name. */
  member: { of: ClassTerm; key: string } | undefined;
}

export interface ClassTerm {
  kind: "class";
  file: SourceFile;
  typeParameters: TypeDeclaration[];
  base: Term | undefined;
  baseArgs: Lazy<Term[]>;
  /** The interface of the same name. */
  merged: InterfaceTerm | undefined;
  fields: Map<string, Variable>;
  statics: Map<string, Variable>;
  /** For each method, the types of the positions in which `this.method` is passed on. */
  passedAs: Map<string, Term[]>;
  /** Whether it sets fields that it does not name: `Object.assign(this, options)`, `this[key] = …`. */
  setsAnyField: boolean;
  boundTo: Variable | undefined;
}

export interface EnumTerm extends Position {
  kind: "enum";
  name: string;
  members: { key: string; initializer: Term | undefined }[];
  isConst: boolean;
  ambient: boolean;
}

export interface InterfaceTerm {
  kind: "interface";
  properties: Map<string, Term>;
  optionalKeys: string[] | undefined;
  /** `[Kind.Add]: Payload` */
  computed: { key: Term; value: Term }[];
  bases: Term[];
  indexed: Term | undefined;
  calls: FunctionTerm[];
  constructs: FunctionTerm[];
  file: SourceFile | undefined;
  /** Its declaration, which tells whether another file may add to it. */
  declaration: TypeDeclaration | undefined;
}

export interface MappedTerm {
  kind: "mapped";
  key: TypeDeclaration;
  keys: Term;
  /** What follows `as`. */
  renamed: Term | undefined;
  value: Term;
}

/** `subject extends test ? then : otherwise` */
export interface ConditionalTerm {
  kind: "conditional";
  subject: Term;
  /** Missing for `any` and `unknown`, which everything extends. */
  test: Term | undefined;
  /** What the test declares with `infer`. */
  inferred: TypeDeclaration[];
  then: Term;
  otherwise: Term;
}
