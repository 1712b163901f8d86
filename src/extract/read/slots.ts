import type { Analysis } from "../../analysis/analysis.js";
import { getOrCreate } from "../../shared/maps.js";
import { isInstalledPath } from "../../shared/paths.js";
import type { Variable } from "../../summary/scope.js";
import { getRoot, resolveAnnotation } from "../../summary/term-parts.js";
import type { CallTerm, FunctionTerm, NameTerm, Term, TermOf } from "../../summary/terms.js";
import type { Slot } from "./facts.js";
import { isGlobalName, plainName, receiverName } from "./slot-names.js";

/** A slot, and what is needed to name its properties. */
export interface Holder extends Slot {
  /** The receiver of its properties. */
  title: string;
  /** Whether its `value` or `current` stands for itself. */
  isBox?: boolean;
}

const MAX_DEPTH = 24;
const MAX_TITLE_LENGTH = 20;
/** They keep their first argument, for the variable that is given their result. */
const BOX = /^(?:use(?:State|Ref|Signal)|(?:shallow)?[rR]ef|reactive|computed|(?:create)?[sS]ignal|writable|\$state)$/;
const FINDS_ITEM = /^(?:find|findLast|at|pop|shift)$/;
const ADDS_ITEM = /^(?:push|unshift|add)$/;
/** `this.state.mode` and `this.mode` are the file's `mode`. */
const OWN_STATE = /^(?:state|props|\$data|\$props)$/;

/** These globals keep or pass on the project's values, and read nothing in them. */
const PASSES_ON =
  /^(?:Object|Array|Map|Set|Promise|JSON|\w*Error|\w+Storage|structuredClone|window|self|global|globalThis)$/;

const calleeName = ({ callee }: CallTerm): string =>
  callee.kind === "member" ? callee.key : callee.kind === "name" ? callee.name : "";

export const isBox = (term: Term | undefined): term is CallTerm => term?.kind === "call" && BOX.test(calleeName(term));

/** `fetch(url, { mode: "cors" })` */
function isPlatformCall({ callee }: CallTerm): boolean {
  const root = getRoot(callee);
  return root !== undefined && !root.variable && isGlobalName(root.name) && !PASSES_ON.test(root.name);
}

/** Tells which slot a term of one file reads. */
export class Slots {
  readonly #path: string;
  readonly self: Holder;
  readonly #known = new Map<object, Holder>();
  readonly #exportedAs: Map<string, string>;
  #count = 0;
  #depth = 0;

  constructor(private readonly analysis: Analysis) {
    this.#path = analysis.evaluator.graph.currentPath;
    this.self = holder(`${this.#path}#this`, "");
    const exported = [...(analysis.summary?.exports.names ?? [])];
    this.#exportedAs = new Map(exported.map(([name, { local }]) => [local, name]));
  }

  of(term: Term): Holder {
    return this.#remembered(term, () => this.#find(term));
  }

  ofVariable(variable: Variable): Holder {
    return this.#remembered(variable, () => this.#findVariable(variable));
  }

  /** One that nothing else leads to. */
  fresh(name = ""): Holder {
    return holder(`${this.#path}#${this.#count++}`, name);
  }

  property(object: Holder, key: string): Holder {
    if (/^\d+$/.test(key)) return this.element(object);
    const isItself = object.isBox ? /^(?:value|current)$/.test(key) : object === this.self && OWN_STATE.test(key);
    if (isItself) return object;
    const own = holder(`${object.key}.${key}`, key);
    // `order.data.status` is the order's.
    return { ...own, receiver: object.title, title: own.title || object.title, isForeign: object.isForeign };
  }

  element(list: Holder): Holder {
    return { ...list, key: `${list.key}[]`, name: receiverName(list.name) };
  }

  argument(call: CallTerm, index: number): Holder {
    const { callee } = call;
    if (callee.kind === "member" && ADDS_ITEM.test(callee.key)) return this.element(this.of(callee.object));
    const source = callee.kind === "name" ? callee.variable?.writes[0] : undefined;
    // `const [mode, setMode] = useState()`
    if (source?.kind === "member" && source.key === "1" && isBox(source.object)) return this.of(source.object);
    const [name, called] = [calleeName(call), this.of(callee)];
    if (name === "setState" && called.key.startsWith(this.self.key)) return this.self;
    const isSetter = /^(?:set|change|update)[A-Z]/.test(name) && index === call.args.length - 1;
    const [, made = ""] = /^(?:create|add|make|save|update|insert)([A-Z].*)/.exec(name) ?? [];

    // Two calls of a package's `oneOf([…])` have nothing to do with each other.
    const key = called.isForeign ? this.fresh().key : `${called.key}(${index})`;
    return {
      ...holder(key, isSetter ? name : ""),
      title: receiverName(made),
      isForeign: called.isForeign || isPlatformCall(call),
    };
  }

  result(of: FunctionTerm): Holder {
    return resultOf(this.#function(of), of.name ?? "");
  }

  #remembered(thing: object, find: () => Holder): Holder {
    if (this.#depth > MAX_DEPTH) return this.fresh();
    this.#depth++;
    const found = getOrCreate(this.#known, thing, find);
    this.#depth--;
    return found;
  }

  #find(term: Term): Holder {
    switch (term.kind) {
      case "name":
        return this.#name(term);
      case "member":
        return term.key === "0" && isBox(term.object)
          ? this.of(term.object)
          : this.property(this.of(term.object), term.key);
      case "index":
        return this.element(this.of(term.object));
      case "element":
      case "compared":
        return this.element(this.of(term.of));
      case "cast":
      case "text":
      case "unboxed":
      case "awaited":
      case "defaulted":
      case "beforeFallback":
        return this.of(term.of);
      case "annotated":
        return this.of(term.otherwise);
      case "call":
        return this.#call(term);
      case "parameter":
        return this.#parameter(term);
      case "expected":
        return this.argument(term.call, term.index);
      case "result":
        return this.result(term.of);
      case "module":
        return this.#module(term);
      case "instance":
      case "self":
        return this.self;
      default:
        return this.fresh();
    }
  }

  #name({ name, variable }: NameTerm): Holder {
    if (name === "this") return this.self;
    return variable ? this.ofVariable(variable) : holder(`${this.#path}#${name}`, name);
  }

  #findVariable(variable: Variable): Holder {
    const { name, writes } = variable;
    const [first] = writes;
    const exported = variable.isExported ? this.#exportedAs.get(name) : undefined;
    const own = exported === undefined ? this.fresh(name) : holder(`${this.#path}#.${exported}`, name);
    const type = resolveAnnotation(variable.annotation);
    if (own.title === "" && type?.kind === "typeName" && type.name.length <= MAX_TITLE_LENGTH)
      own.title = receiverName(type.name);
    const source = first?.kind === "defaulted" ? first.of : first;
    const box = source?.kind === "member" && source.key === "0" ? source.object : source;
    if (isBox(box)) {
      this.#known.set(box, { ...own, isBox: true });
      return this.of(box);
    }
    const isAlias = source?.kind === "parameter" || (writes.length === 1 && exported === undefined);
    if (!isAlias || !source || !/^(?:name|member|index|element|parameter|module|call|awaited|cast)$/.test(source.kind))
      return own;
    const other = this.of(source);
    const isProperty = source.kind === "member" && other.name !== "" && !variable.isImport;
    return { ...other, name: isProperty ? other.name : own.name || other.name, title: own.title || other.title };
  }

  #call(call: CallTerm): Holder {
    const { callee, args } = call;
    const [name, first] = [calleeName(call), args[0]];
    if (callee.kind === "member") {
      if (FINDS_ITEM.test(name)) return this.element(this.of(callee.object));
      // `order.get("status")`
      if (name.startsWith("get") && first?.kind === "literal")
        return this.property(this.of(callee.object), `${first.value}`);
    }
    const called = this.of(callee);
    const result = resultOf(
      called,
      callee.kind === "member" && (name in String.prototype || name in Array.prototype) ? "" : name,
    );
    // What a package, a method or `lookUp("name")` returns depends on what it is given.
    const isOwnFunction = !called.isForeign && (callee.kind === "name" || called.key.startsWith(this.self.key));
    const isSteady = args.length === 0 || (isOwnFunction && first?.kind !== "literal");
    return isSteady ? result : { ...result, key: this.fresh().key };
  }

  #parameter({ of, index }: TermOf<"parameter">): Holder {
    const callee = of.expected?.kind === "expected" ? of.expected.call.callee : undefined;
    // `orders.filter((each) => …)`
    if (callee?.kind === "member" && callee.key in Array.prototype && index === (callee.key === "reduce" ? 1 : 0))
      return this.element(this.of(callee.object));
    return holder(`${this.#function(of).key}(${index})`, "");
  }

  #function(term: FunctionTerm): Holder {
    return this.#remembered(term, () => {
      if (term.holder) return this.ofVariable(term.holder);
      const name = term.member?.key ?? term.name;
      return name === undefined ? this.fresh() : this.property(this.self, name);
    });
  }

  #module({ specifier, style }: TermOf<"module">): Holder {
    const [path] = this.analysis.evaluator.graph.resolvePaths(specifier, this.#path, style);
    const isForeign = path === undefined ? /^@?\w/.test(specifier) : isInstalledPath(path);
    return { ...holder(path === undefined || isForeign ? this.fresh().key : `${path}#`, ""), isForeign };
  }
}

function holder(key: string, name: string): Holder {
  return { key, name: plainName(name), receiver: "", title: receiverName(name), isForeign: false };
}

function resultOf(called: Holder, name: string): Holder {
  const thing = name.replace(
    /^(?:create|make|build|fetch|load|find|to|determine|detect|compute|calculate|resolve|parse|normalize)(?=[A-Z])/,
    "",
  );
  return { ...holder(`${called.key}()`, thing), receiver: called.receiver, isForeign: called.isForeign };
}
