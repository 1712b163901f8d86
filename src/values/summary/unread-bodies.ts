import type { Frame } from "./reader.js";
import type { Variable } from "./scope.js";
import type { FunctionTerm } from "./terms.js";

/** A function's body, braces included, that was left out of the parsed text. */
export interface Gap {
  start: number;
  end: number;
}

export interface UnreadBody extends Gap {
  frame: Frame;
  isGenerator: boolean;
}

/** A search or a parse passes over the whole text, so after this many the rest is read in one go. */
const MAX_PASSES = 60;
const UNREADABLE = new RangeError("A function's body does not parse.");

const STARTS_A_NAME = /(?<![\w$])/y;
const STARTS_A_KEY = /(?<=[.["'`]\s*)/y;
const ENDS_A_NAME = /(?![\w$])/y;
/** `name.x`, `name(…)` and `name === …` write nothing to it. */
const ENDS_A_TARGET = /(?![\w$]|\s*(?:[.([]|\?\.|[=!]=))/y;

/**
 * The bodies of an imported file's functions, each read when a fact that it may change is wanted. A body can change
 * only what it names. The methods that read are called inside a question, which a body that does not parse ends.
 */
export class UnreadBodies {
  readonly #unconfirmed: Map<number, number>;
  readonly #searched = { writes: new Set<Variable | string>(), uses: new Set<Variable>() };
  #bodies: UnreadBody[] = [];
  #passes = 0;
  #isBroken = false;

  constructor(
    private readonly text: string,
    gaps: readonly Gap[],
    private readonly read: (bodies: UnreadBody[]) => boolean,
  ) {
    this.#unconfirmed = new Map(gaps.map(({ start, end }) => [start, end]));
  }

  /** Whether every gap has turned out to be a function's body. */
  get areConfirmed(): boolean {
    return this.#unconfirmed.size === 0;
  }

  /** Keeps a body for later if it is one of the gaps. */
  defer(body: UnreadBody): void {
    if (this.#unconfirmed.get(body.start) === body.end && this.#unconfirmed.delete(body.start)) this.#bodies.push(body);
  }

  readAll(): void {
    this.#readWhere(() => true);
  }

  readBodyOf(term: FunctionTerm): void {
    this.#readWhere(({ frame }) => frame.function === term);
  }

  readAround(offset: number): void {
    this.#readWhere(({ start, end }) => start < offset && offset < end);
  }

  /** A string stands for the property of that name, on any object. */
  readWritesTo(target: Variable | string): void {
    if (typeof target === "string" || !isFinal(target)) this.#search(target, this.#searched.writes, ENDS_A_TARGET);
  }

  readUsesOf(variable: Variable): void {
    this.#search(variable, this.#searched.uses, ENDS_A_NAME);
  }

  #search<T extends Variable | string>(target: T, searched: Set<T>, ending: RegExp): void {
    if (this.#bodies.length === 0 || searched.has(target)) return;
    const [word, opening] = typeof target === "string" ? [target, STARTS_A_KEY] : [target.name, STARTS_A_NAME];
    const sees = ({ frame }: UnreadBody): boolean => typeof target === "string" || frame.scope.find(word) === target;
    if (this.#bodies.some(sees)) {
      this.#passes++;
      this.#readWhere((body) => mentions(this.text.slice(body.start, body.end), opening, word, ending) && sees(body));
    }
    searched.add(target);
  }

  #readWhere(isWanted: (body: UnreadBody) => boolean): void {
    const wanted = new Set(this.#passes < MAX_PASSES ? this.#bodies.filter(isWanted) : this.#bodies);
    if (wanted.size === 0) return;
    if (this.#isBroken) throw UNREADABLE;
    this.#passes++;
    // It stays so if the stack runs out halfway.
    this.#isBroken = true;
    if (!this.read([...wanted])) throw UNREADABLE;
    this.#isBroken = false;
    this.#bodies = this.#bodies.filter((body) => !wanted.has(body));
  }
}

/** A function or a class can be assigned to, though it seldom is. */
function isFinal({ isConstant, writes }: Variable): boolean {
  return isConstant && !writes.some(({ kind }) => kind === "function" || kind === "class");
}

function mentions(text: string, opening: RegExp, word: string, ending: RegExp): boolean {
  for (let at = text.indexOf(word); at >= 0 && at < text.length; at = text.indexOf(word, at + 1)) {
    opening.lastIndex = at;
    ending.lastIndex = at + word.length;
    if (ending.test(text) && opening.test(text)) return true;
  }
  return false;
}
