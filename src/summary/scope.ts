import type { CallTerm, NameTerm, Term } from "./terms.js";

export interface SourceFile {
  path: string;
  /** Whether a compiler checks the types that the file leaves to inference. */
  isTypeScript: boolean;
  isDeclaration: boolean;
  /** Whether it lies in an installed package. */
  isInstalled: boolean;
  /** Whether it takes in other files with `/// <reference path>`. */
  hasReferences: boolean;
  /** The names of the properties that the file assigns, other than a class's own fields. */
  assignedProperties: Set<string>;
  /** The modules that are loaded with the file. */
  imports: Set<string>;
  /** Every `this` outside classes, a template's included. Missing unless all of a component was read. */
  selfUses: NameTerm[] | undefined;
  /** For each method of a component's options, the types of the positions in which it is passed on. */
  passedAs?: Map<string, Term[]>;
  docs: DeclaredInComments | undefined;
}

export interface DeclaredInComments {
  /** A type that a JSDoc comment declares or imports. */
  type(name: string): TypeDeclaration | undefined;
  /** A module that one imports whole. */
  module(name: string): Term | undefined;
}

/** The code that runs only once a call has narrowed one of its arguments. */
export interface Guard {
  call: CallTerm;
  /** Whether it is enough that the call returned, or it must have returned true. */
  needs: "return" | "true";
  start: number;
  end: number;
}

const NO_WRITES: Term[] = [];

export class Variable {
  annotation: Term | undefined = undefined;
  private written = NO_WRITES;
  isConstant = false;
  /** A field or a parameter with a `?`. */
  isOptional = false;
  /** As in `let { tone }: Props`, where the pattern has the annotation. */
  isInTypedPattern = false;
  isImport = false;
  /** Declared as a method or a getter. */
  isMethod = false;
  isDecorated = false;
  /** Imported with `type`: there is no such name at run time. */
  isErased = false;
  isAmbient = false;
  /** Whether anything but a type mentions it. */
  isUsedAsValue = false;
  /** Whether its file has `name[key]`, and whether it has `name.key`. */
  isIndexed = false;
  isReadByKey = false;
  isExported = false;
  /** Whether its value reaches code that is not followed. */
  escapes = false;
  /** The functions, by name, that are given it as their first argument. Some are known to only read it. */
  passedTo: string[] | undefined = undefined;
  isMutated = false;
  /** The keys of `table[key] = …`. */
  addedKeys: Term[] | undefined = undefined;
  isPrivate = false;
  isFrozen = false;
  /** Every mention of it. Kept for functions, and for what a library may have made or may pass. */
  uses: NameTerm[] | undefined = undefined;
  /** The calls of its methods, where a library may have made it. A class's calls on `this` and `super` count. */
  methodCalls: CallTerm[] | undefined = undefined;
  guards: Guard[] | undefined = undefined;
  /** The offset from which it is initialised. */
  readyAt = 0;
  /** A `var` in a block, whose initialiser may never run. */
  isConditional = false;

  constructor(
    readonly name: string,
    readonly file: SourceFile,
  ) {}

  write(value: Term): void {
    // Most have one write, and the first `push` would reserve room for many.
    if (this.written.length === 0) this.written = [value];
    else this.written.push(value);
  }

  get writes(): readonly Term[] {
    return this.written;
  }
}

export class TypeDeclaration {
  parameters: TypeDeclaration[] = [];
  /** Several when declarations merge. */
  bodies: Term[] = [];
  isParameter = false;
  constraint: Term | undefined = undefined;
  fallback: Term | undefined = undefined;
  /** For an import: where the type really is. */
  link: { object: Term; name: string } | undefined = undefined;
  isExported = false;
  start = 0;

  constructor(readonly name: string) {}
}

/** Where a namespace or a `declare module` stands, by which other files can add to it. */
export interface Block {
  specifier: string | undefined;
  names: string[];
}

export class Scope {
  block: Block | undefined = undefined;
  variables: Map<string, Variable> | undefined = undefined;
  types: Map<string, TypeDeclaration> | undefined = undefined;

  constructor(
    readonly file: SourceFile,
    readonly parent: Scope | undefined,
    readonly holdsVars: boolean,
  ) {}

  declare(name: string): Variable {
    let variable = (this.variables ??= new Map<string, Variable>()).get(name);
    if (!variable) this.variables.set(name, (variable = new Variable(name, this.file)));
    return variable;
  }

  declareType(name: string): TypeDeclaration {
    let type = (this.types ??= new Map<string, TypeDeclaration>()).get(name);
    if (!type) this.types.set(name, (type = new TypeDeclaration(name)));
    return type;
  }

  find(name: string): Variable | undefined {
    let variable = this.variables?.get(name);
    for (let outer = this.parent; outer && !variable; outer = outer.parent) variable = outer.variables?.get(name);
    return variable;
  }

  findType(name: string): TypeDeclaration | undefined {
    return this.types?.get(name) ?? (this.parent ? this.parent.findType(name) : this.file.docs?.type(name));
  }

  get varScope(): Scope {
    return this.holdsVars || !this.parent ? this : this.parent.varScope;
  }

  child(holdsVars = false): Scope {
    return new Scope(this.file, this, holdsVars);
  }
}

/** `export * from "specifier"` */
export interface StarExport {
  specifier: string;
  typeOnly: boolean;
}

/** What a module or a TypeScript namespace offers. */
export class Exports {
  /** From each exported name to its name in the scope. */
  readonly names = new Map<string, { local: string; typeOnly: boolean }>();
  readonly stars: StarExport[] = [];
  /** The star behind which each name was last seen. Without it, every lint would look at every file of a barrel. */
  readonly starsByName = new Map<string, StarExport>();
  /** `module.exports = …` and `export = …`. */
  readonly assigned: Term[] = [];
  /** In ambient code every declaration is exported, unless the code lists its exports. */
  includesAll = false;
  usesModuleSyntax = false;
  /** Whether it may export names that it does not spell out. */
  mayHaveMore = false;
  isNamespace = false;

  constructor(readonly scope: Scope) {}
}
