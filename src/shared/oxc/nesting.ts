// oxc calls itself for each level of a tree. Thousands of levels overflow the native stack, which ends the whole
// process with no error to catch. So the stack that a text needs is estimated first, from its tokens.
import { findMatchEnd } from "../search.js";

/** A worker thread has 4 MB. The costs below are bytes of stack for one level, measured and rounded up. */
const STACK_BYTES = 3_000_000;
const BRACKET = 2000;
const TYPE_ARGUMENTS = 2400;
const SUBSTITUTION = 3000;
/** `a = …`, `a ? b : …`, `a => …`, `if (a) …`: what follows is a whole expression or statement. */
const CLAUSE = 1500;
/** Two names in a row, as in `namespace A`, or a decorator. */
const DECLARATION = 2400;
const KEYWORD = 600;
/** `a + b`, `a.b`, `a()`: the parser loops, but the tree gets deeper. */
const LINK = 250;

/** A `head` starts a statement that holds another. An `infix` goes on with what stands before it. */
const KEYWORDS = new Map(
  Object.entries({
    head: "if for while with do",
    prefix: "new typeof void delete await yield return throw keyof readonly unique infer asserts export declare @",
    infix: "in instanceof of as satisfies is extends",
  }).flatMap(([kind, words]) => words.split(" ").map((word) => [word, kind])),
);

const IS_IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$#@\\]/.test(String.fromCharCode(code))));
const OPERATOR = /=>|[=!]=+|<[<=]|&&|\|\||\?[?.]|\+\+|--|\.\.\./y;
const REST_OF_LINE = /.*/y;
const ENDS_LINE = /[\n\r\u2028\u2029]/;
const STARTS_TYPE = /(?:type\s+[\w$]+\s*[=<]|interface\s+[\w$])/y;
const STARTS_TAG = /<\s{0,80}(?:>|[\p{L}_$][\p{L}\d_$.:-]*(?!\s*[,=]|\s+extends\s|[\p{L}\d_$.:-]))/uy;
const TEMPLATE_SIGN = /[`\\]|\$\{/g;
const TEXT_SIGN = /[<>{}]/g;

/** What lies between two brackets or tags. */
interface Level {
  holds: "code" | "head" | "template" | "attributes" | "children";
  /** The cost of the levels around it. */
  base: number;
  /** The cost of the expression or statement so far, and what is left of it after a comma. */
  chain: number;
  floor: number;
  /** The chain at the last `if`, where an `else` goes on. */
  lastIf: number;
  /** How many `<` and `?` wait for their `>` and `:`. */
  angles: number;
  questions: number;
  /** A union is flat, however long. */
  isType: boolean;
}

function endOfWord(text: string, start: number): number {
  for (let at = start; ; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0;
    if (code < 128 ? IS_IN_WORD[code] === 0 : /\s/.test(text.charAt(at))) return at;
  }
}

const getLevel = (holds: Level["holds"], base: number, isType: boolean): Level => {
  return { holds, base, chain: 0, floor: 0, lastIf: 0, angles: 0, questions: 0, isType };
};

class DepthEstimator {
  #at = 0;
  #level = getLevel("code", 0, false);
  readonly #outer: Level[] = [];
  /** The last token: the end of an operand, a `}`, a `.`, a `:` or `=>`, the keyword of a head, or any other. */
  #last: "operand" | "brace" | "dot" | "colon" | "head" | "other" = "other";
  #isOnNewLine = false;
  /** No string or regular expression ends before these offsets, so that no line is searched twice. */
  readonly #unclosed: Record<string, number> = {};

  constructor(
    private readonly text: string,
    private readonly hasJsx: boolean,
  ) {}

  overflows(): boolean {
    while (this.#at < this.text.length) {
      const { holds } = this.#level;
      if (holds === "template") this.#readTemplate();
      else if (holds === "children") this.#readChildren();
      else this.#readToken();
      if (this.#cost > STACK_BYTES) return true;
    }
    return false;
  }

  get #cost(): number {
    const { base, chain, angles } = this.#level;
    return base + chain + angles * TYPE_ARGUMENTS;
  }

  get #followsOperand(): boolean {
    return this.#last === "operand" || this.#last === "brace";
  }

  #readToken(): void {
    const { text } = this;
    let at = this.#at;
    for (let code; at < text.length && (code = text.charCodeAt(at)) <= 32; at++)
      if (code === 10 || code === 13) this.#isOnNewLine = true;
    const sign = text.charAt(at);
    this.#at = at + 1;
    if (sign === "/" && this.#skipsComment()) return;
    const end = endOfWord(text, at);
    if (end > at) this.#readWord(at, (this.#at = end));
    else if (sign > "~") return void (this.#isOnNewLine ||= ENDS_LINE.test(sign));
    else if (this.#level.holds === "attributes") this.#readInTag(sign);
    else this.#readSign(sign);
    this.#isOnNewLine = false;
  }

  #skipsComment(): boolean {
    const { text } = this;
    const second = text[this.#at];
    if (second === "/") this.#at = findMatchEnd(REST_OF_LINE, text, this.#at);
    else if (second === "*") this.#skipPast("*/", this.#at + 1);
    return second === "/" || second === "*";
  }

  #skipPast(end: string, from: number): void {
    const at = this.text.indexOf(end, from);
    this.#at = at < 0 ? this.text.length : at + end.length;
  }

  #readWord(start: number, end: number): void {
    const level = this.#level;
    if (level.holds === "attributes") return;
    const word = this.#last === "dot" || end - start > 10 ? "" : this.text.slice(start, end);
    // `void` after a colon is a type.
    const kind = word === "void" && this.#last === "colon" ? undefined : KEYWORDS.get(word);
    if (word === "case" || (kind !== "infix" && this.#mayStartStatement)) this.#endStatement();
    if (word === "else") level.chain = level.floor = level.lastIf;
    else if (kind === "head") level.floor = level.chain += CLAUSE;
    else if (word.startsWith("@") || (!kind && this.#last === "operand")) level.chain += DECLARATION;
    else if (kind) level.chain += word === "yield" ? CLAUSE : KEYWORD;
    if (word === "if") level.lastIf = level.chain;
    if (word === "type" || word === "interface") level.isType ||= findMatchEnd(STARTS_TYPE, this.text, start) > 0;
    this.#last = kind === "head" ? kind : kind || word === "else" || word === "case" ? "other" : "operand";
  }

  get #mayStartStatement(): boolean {
    return this.#last === "brace" || (this.#last === "operand" && this.#isOnNewLine);
  }

  #endStatement(): void {
    const level = this.#level;
    level.chain = level.floor = level.angles = level.questions = 0;
    level.isType = this.#outer.at(-1)?.isType ?? false;
  }

  #readSign(sign: string): void {
    switch (sign) {
      case '"':
      case "'":
        if (this.#mayStartStatement) this.#endStatement();
        this.#skipQuoted(sign);
        this.#last = "operand";
        return;
      case "`":
        return this.#enter("template", 0);
      case "(":
      case "[":
      case "{":
        return this.#enter(sign === "(" && this.#last === "head" ? "head" : "code", BRACKET);
      case ")":
      case "]":
      case "}":
        return this.#leave(sign === "}" ? "brace" : this.#level.holds === "head" ? "other" : "operand");
      case ";":
      case ",":
        if (sign === ";") this.#endStatement();
        this.#level.chain = this.#level.floor;
        this.#last = "other";
        return;
      default:
        if (this.#followsOperand || !this.#startsOperand(sign)) this.#readOperator(sign);
    }
  }

  #startsOperand(sign: string): boolean {
    if (sign === "/" && this.#skipQuoted(sign)) this.#last = "operand";
    else if (
      sign === "<" &&
      this.hasJsx &&
      !this.#level.isType &&
      findMatchEnd(STARTS_TAG, this.text, this.#at - 1) > 0
    )
      this.#enter("attributes", BRACKET);
    else return false;
    return true;
  }

  /** Goes past a string or a regular expression, if it ends on its line. */
  #skipQuoted(quote: string): boolean {
    const { text } = this;
    let at = this.#at;
    if (at < (this.#unclosed[quote] ?? 0)) return false;
    for (let isInClass = false, sign; (sign = text[at]) && sign !== "\n" && sign !== "\r"; at++) {
      if (sign === "\\") at += text.startsWith("\r\n", at + 1) ? 2 : 1;
      else if (sign === quote && !isInClass) return (this.#at = at + 1) > 0;
      else if (quote === "/" && (sign === "[" || sign === "]")) isInClass = sign === "[";
    }
    this.#unclosed[quote] = at;
    return false;
  }

  #readOperator(sign: string): void {
    const level = this.#level;
    const end =
      sign === ":" || (sign === "." && this.#followsOperand) ? -1 : findMatchEnd(OPERATOR, this.text, this.#at - 1);
    const operator = end < 0 ? sign : this.text.slice(this.#at - 1, (this.#at = end));
    const isPostfix = this.#followsOperand && (operator === "!" || operator === "++" || operator === "--");
    const closesAngle = operator === ">" && level.angles > 0;
    level.chain += this.#getCost(operator);
    if (operator === "<") level.angles++;
    else if (closesAngle) level.angles--;
    else if (operator === "&&" || operator === "||") level.angles = 0;
    if (isPostfix || closesAngle) this.#last = "operand";
    else if (operator === "." || operator === "?.") this.#last = "dot";
    else this.#last = operator === ":" || operator === "=>" || operator === "|" ? "colon" : "other";
  }

  #getCost(operator: string): number {
    const level = this.#level;
    if (operator === "?") level.questions++;
    if (operator === ":" && level.questions > 0) return (level.questions--, 0);
    if (operator === "?" || operator === ":" || operator === "=" || operator === "=>") return CLAUSE;
    return level.isType && (operator === "|" || operator === "&") ? 0 : LINK;
  }

  #enter(holds: Level["holds"], cost: number): void {
    const outer = this.#level;
    const base = this.#cost + cost;
    // Substitutions, attributes and children lie side by side.
    if (outer.holds === "code" || outer.holds === "head") outer.chain += LINK;
    this.#outer.push(outer);
    this.#level = getLevel(holds, base, outer.isType);
    this.#last = "other";
  }

  #leave(last: "operand" | "brace" | "other"): void {
    this.#level = this.#outer.pop() ?? this.#level;
    this.#last = last;
  }

  #readTemplate(): void {
    const end = findMatchEnd(TEMPLATE_SIGN, this.text, this.#at);
    const sign = this.text[end - 1];
    this.#at = end < 0 ? this.text.length : sign === "\\" ? end + 1 : end;
    if (sign === "`") this.#leave("operand");
    else if (sign === "{") this.#enter("code", SUBSTITUTION);
  }

  #readInTag(sign: string): void {
    const level = this.#level;
    if (sign === '"' || sign === "'") this.#skipPast(sign, this.#at);
    else if (sign === "{") this.#enter("code", BRACKET);
    else if (sign === "<") level.angles++;
    else if (sign === ">" && level.angles > 0) level.angles--;
    else if (sign === ">") level.holds = "children";
    else if (sign === "/") this.#closeElement();
    else if (level.angles === 0 && !"=.:-".includes(sign)) this.#takeBackTag();
  }

  #readChildren(): void {
    const end = findMatchEnd(TEXT_SIGN, this.text, this.#at);
    const sign = this.text[end - 1];
    this.#at = end < 0 ? this.text.length : end;
    if (sign === "{") this.#enter("code", BRACKET);
    else if (sign === "<" && this.text[end] === "/") this.#closeElement();
    else if (sign === "<") this.#enter("attributes", BRACKET);
    else if (sign) this.#takeBackTag();
  }

  #closeElement(): void {
    this.#skipPast(">", this.#at);
    this.#leave("operand");
  }

  /** No JSX has this sign here, so the tag was a list of type parameters: `<T>(a: T) => T`. */
  #takeBackTag(): void {
    this.#leave("other");
    this.#level.chain += CLAUSE;
    this.#at--;
  }
}

/** Whether a text must not be given to oxc. */
export function nestsTooDeeply(text: string, hasJsx: boolean): boolean {
  return text.length * TYPE_ARGUMENTS > STACK_BYTES && new DepthEstimator(text, hasJsx).overflows();
}
