import type { Analysis } from "../../analysis/analysis.js";
import { getOrCreate } from "../../shared/maps.js";
import { isInstalledPath } from "../../shared/paths.js";
import type { Variable } from "../../summary/scope.js";
import { getRoot, resolveAnnotation } from "../../summary/term-parts.js";
import type { CallTerm, FunctionTerm, NameTerm, Term, TermOf } from "../../summary/terms.js";
import type { Location } from "./facts.js";
import { isGlobalName, normalizeName, normalizeReceiver } from "./location-names.js";

/** A location, and what is needed to name its properties. */
export interface NamedLocation extends Location {
  /** The receiver of its properties. */
  objectName: string;
  /** Whether it is a ref, for which `mode.value` and `mode.current` mean `mode`. */
  isBox?: boolean;
}

const MAX_DEPTH = 24;
const MAX_TYPE_NAME_LENGTH = 20;
/** These wrap their first argument: `const mode = ref("edit")` writes "edit" to `mode`. */
const BOX = /^(?:use(?:State|Ref|Signal)|(?:shallow)?[rR]ef|reactive|computed|(?:create)?[sS]ignal|writable|\$state)$/;
const FINDS_ITEM = /^(?:find|findLast|at|pop|shift)$/;
const ADDS_ITEM = /^(?:push|unshift|add)$/;
/** `this.state.mode` and `this.mode` are the file's `mode`. */
const OWN_STATE = /^(?:state|props|\$data|\$props)$/;

/** These globals keep or pass on the project's values, and read nothing in them. */
const PASSIVE_GLOBAL =
  /^(?:Object|Array|Map|Set|Promise|JSON|\w*Error|\w+Storage|structuredClone|window|self|global|globalThis)$/;

const getCalleeName = ({ callee }: CallTerm): string =>
  callee.kind === "member" ? callee.key : callee.kind === "name" ? callee.name : "";

export const isBox = (term: Term | undefined): term is CallTerm =>
  term?.kind === "call" && BOX.test(getCalleeName(term));

/** `fetch(url, { mode: "cors" })` */
function isPlatformCall({ callee }: CallTerm): boolean {
  const root = getRoot(callee);
  return root !== undefined && !root.variable && isGlobalName(root.name) && !PASSIVE_GLOBAL.test(root.name);
}

/** Tells which location a term of one file reads. */
export class LocationResolver {
  readonly #path: string;
  readonly self: NamedLocation;
  readonly #known = new Map<object, NamedLocation>();
  readonly #exportedAs: Map<string, string>;
  #count = 0;
  #depth = 0;

  constructor(private readonly analysis: Analysis) {
    this.#path = analysis.evaluator.graph.currentPath;
    this.self = createLocation(`${this.#path}#this`, "");
    const exported = [...(analysis.summary?.exports.names ?? [])];
    this.#exportedAs = new Map(exported.map(([name, { local }]) => [local, name]));
  }

  resolve(term: Term): NamedLocation {
    return this.#memoize(term, () => this.#find(term));
  }

  resolveVariable(variable: Variable): NamedLocation {
    return this.#memoize(variable, () => this.#findVariable(variable));
  }

  /** A location that no other term resolves to. */
  createUnique(name = ""): NamedLocation {
    return createLocation(`${this.#path}#${this.#count++}`, name);
  }

  getProperty(object: NamedLocation, key: string): NamedLocation {
    if (/^\d+$/.test(key)) return this.getElement(object);
    const isItself = object.isBox ? /^(?:value|current)$/.test(key) : object === this.self && OWN_STATE.test(key);
    if (isItself) return object;
    const own = createLocation(`${object.key}.${key}`, key);
    // `order.data.status` is the order's.
    return {
      ...own,
      receiver: object.objectName,
      objectName: own.objectName || object.objectName,
      isExternal: object.isExternal,
    };
  }

  getElement(list: NamedLocation): NamedLocation {
    return { ...list, key: `${list.key}[]`, name: normalizeReceiver(list.name) };
  }

  getArgument(call: CallTerm, index: number): NamedLocation {
    const { callee } = call;
    if (callee.kind === "member" && ADDS_ITEM.test(callee.key)) return this.getElement(this.resolve(callee.object));
    const source = callee.kind === "name" ? callee.variable?.writes[0] : undefined;
    // `const [mode, setMode] = useState()`
    if (source?.kind === "member" && source.key === "1" && isBox(source.object)) return this.resolve(source.object);
    const [name, called] = [getCalleeName(call), this.resolve(callee)];
    if (name === "setState" && called.key.startsWith(this.self.key)) return this.self;
    const isSetter = /^(?:set|change|update)[A-Z]/.test(name) && index === call.args.length - 1;
    const [, made = ""] = /^(?:create|add|make|save|update|insert)([A-Z].*)/.exec(name) ?? [];

    // Two calls of a package's `oneOf([…])` have nothing to do with each other.
    const key = called.isExternal ? this.createUnique().key : `${called.key}(${index})`;
    return {
      ...createLocation(key, isSetter ? name : ""),
      objectName: normalizeReceiver(made),
      isExternal: called.isExternal || isPlatformCall(call),
    };
  }

  getResult(of: FunctionTerm): NamedLocation {
    return createResultLocation(this.#findFunction(of), of.name ?? "");
  }

  #memoize(thing: object, find: () => NamedLocation): NamedLocation {
    if (this.#depth > MAX_DEPTH) return this.createUnique();
    this.#depth++;
    const found = getOrCreate(this.#known, thing, find);
    this.#depth--;
    return found;
  }

  #find(term: Term): NamedLocation {
    switch (term.kind) {
      case "name":
        return this.#findName(term);
      case "member":
        return term.key === "0" && isBox(term.object)
          ? this.resolve(term.object)
          : this.getProperty(this.resolve(term.object), term.key);
      case "index":
        return this.getElement(this.resolve(term.object));
      case "element":
      case "compared":
        return this.getElement(this.resolve(term.of));
      case "cast":
      case "text":
      case "unboxed":
      case "awaited":
      case "defaulted":
      case "beforeFallback":
        return this.resolve(term.of);
      case "annotated":
        return this.resolve(term.otherwise);
      case "call":
        return this.#findCall(term);
      case "parameter":
        return this.#findParameter(term);
      case "expected":
        return this.getArgument(term.call, term.index);
      case "result":
        return this.getResult(term.of);
      case "module":
        return this.#findModule(term);
      case "instance":
      case "self":
        return this.self;
      default:
        return this.createUnique();
    }
  }

  #findName({ name, variable }: NameTerm): NamedLocation {
    if (name === "this") return this.self;
    return variable ? this.resolveVariable(variable) : createLocation(`${this.#path}#${name}`, name);
  }

  #findVariable(variable: Variable): NamedLocation {
    const { name, writes } = variable;
    const [first] = writes;
    const exported = variable.isExported ? this.#exportedAs.get(name) : undefined;
    const own = exported === undefined ? this.createUnique(name) : createLocation(`${this.#path}#.${exported}`, name);
    const type = resolveAnnotation(variable.annotation);
    if (own.objectName === "" && type?.kind === "typeName" && type.name.length <= MAX_TYPE_NAME_LENGTH)
      own.objectName = normalizeReceiver(type.name);
    const source = first?.kind === "defaulted" ? first.of : first;
    const box = source?.kind === "member" && source.key === "0" ? source.object : source;
    if (isBox(box)) {
      this.#known.set(box, { ...own, isBox: true });
      return this.resolve(box);
    }
    const isAlias = source?.kind === "parameter" || (writes.length === 1 && exported === undefined);
    if (!isAlias || !source || !/^(?:name|member|index|element|parameter|module|call|awaited|cast)$/.test(source.kind))
      return own;
    const other = this.resolve(source);
    const isProperty = source.kind === "member" && other.name !== "" && !variable.isImport;
    return {
      ...other,
      name: isProperty ? other.name : own.name || other.name,
      objectName: own.objectName || other.objectName,
    };
  }

  #findCall(call: CallTerm): NamedLocation {
    const { callee, args } = call;
    const [name, first] = [getCalleeName(call), args[0]];
    if (callee.kind === "member") {
      if (FINDS_ITEM.test(name)) return this.getElement(this.resolve(callee.object));
      // `order.get("status")`
      if (name.startsWith("get") && first?.kind === "literal")
        return this.getProperty(this.resolve(callee.object), `${first.value}`);
    }
    const called = this.resolve(callee);
    // What `useSWR()` gives is no "swr".
    const isNameless =
      callee.kind === "member"
        ? name in String.prototype || name in Array.prototype
        : called.isExternal && /^use[A-Z]/.test(name);
    const result = createResultLocation(called, isNameless ? "" : name);
    // What a package, a method or `lookUp("name")` returns depends on what it is given.
    const isOwnFunction = !called.isExternal && (callee.kind === "name" || called.key.startsWith(this.self.key));
    const isSameForEachCall = args.length === 0 || (isOwnFunction && first?.kind !== "literal");
    return isSameForEachCall ? result : { ...result, key: this.createUnique().key };
  }

  #findParameter({ of, index }: TermOf<"parameter">): NamedLocation {
    const callee = of.expected?.kind === "expected" ? of.expected.call.callee : undefined;
    // `orders.filter((each) => …)`
    if (callee?.kind === "member" && callee.key in Array.prototype && index === (callee.key === "reduce" ? 1 : 0))
      return this.getElement(this.resolve(callee.object));
    return createLocation(`${this.#findFunction(of).key}(${index})`, "");
  }

  #findFunction(term: FunctionTerm): NamedLocation {
    return this.#memoize(term, () => {
      if (term.boundTo) return this.resolveVariable(term.boundTo);
      const name = term.member?.key ?? term.name;
      return name === undefined ? this.createUnique() : this.getProperty(this.self, name);
    });
  }

  #findModule({ specifier, style }: TermOf<"module">): NamedLocation {
    const [path] = this.analysis.evaluator.graph.resolvePaths(specifier, this.#path, style);
    const isForeign = path === undefined ? /^@?\w/.test(specifier) : isInstalledPath(path);
    return {
      ...createLocation(path === undefined || isForeign ? this.createUnique().key : `${path}#`, ""),
      isExternal: isForeign,
    };
  }
}

function createLocation(key: string, name: string): NamedLocation {
  return { key, name: normalizeName(name), receiver: "", objectName: normalizeReceiver(name), isExternal: false };
}

function createResultLocation(called: NamedLocation, name: string): NamedLocation {
  const thing = name.replace(
    /^(?:create|make|build|fetch|load|find|to|determine|detect|compute|calculate|resolve|parse|normalize)(?=[A-Z])/,
    "",
  );
  return { ...createLocation(`${called.key}()`, thing), receiver: called.receiver, isExternal: called.isExternal };
}
