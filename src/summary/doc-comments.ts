import type { Node } from "oxc-parser";
import { getEnd, getStart } from "./syntax.js";

export interface Comment {
  type: string;
  value: string;
  range?: readonly [number, number] | undefined;
  start?: number;
  end?: number;
}

const DECLARING = /@(?:typedef|callback|import)\b/;
const TYPING = /@(?:type|param|arg|argument|returns?|enum|template|this|extends|augments|const|constant|overload)\b/;
const TRIVIA = /(?:\s+|\/\*[^]*?\*\/|\/\/.*)*/y;

/** Finds the JSDoc comments that carry types, and what each is attached to, without parsing any. */
export class DocComments {
  readonly declaring: string[] = [];
  readonly #before = new Map<number, string>();
  readonly #casts = new Map<number, { text: string; depth: number }[]>();

  constructor(
    private readonly text: string,
    comments: readonly Comment[],
  ) {
    for (const comment of comments) {
      const { value } = comment;
      if (comment.type !== "Block" || !value.startsWith("*")) continue;
      if (DECLARING.test(value)) this.declaring.push(value);
      else if (TYPING.test(value)) this.#attach(value, this.#nextToken(comment.range?.[1] ?? comment.end ?? 0));
    }
  }

  before(node: Node): string | undefined {
    return this.#before.size === 0 ? undefined : this.#before.get(getStart(node));
  }

  /** The comment that casts this expression, which stands in parentheses behind it. The outermost wins. */
  getCast(node: Node): string | undefined {
    if (this.#casts.size === 0) return undefined;
    return this.#casts.get(getStart(node))?.find(({ depth }) => this.#closes(getEnd(node), depth))?.text;
  }

  #attach(text: string, offset: number): void {
    // Overloads stand in a row of comments, with or without their tag, and together describe the function.
    const earlier = this.#before.get(offset);
    const isRow =
      earlier !== undefined &&
      (earlier.includes("@overload") || (earlier.includes("@param") && text.includes("@param")));
    this.#before.set(offset, isRow ? `${earlier} @overload` : text);
    if (!/@type\b/.test(text)) return;
    for (let depth = 1, at = offset; this.text[at] === "("; depth++) {
      at = this.#nextToken(at + 1);
      this.#casts.set(at, [...(this.#casts.get(at) ?? []), { text, depth }]);
    }
  }

  #closes(offset: number, depth: number): boolean {
    const at = this.#nextToken(offset);
    return this.text[at] === ")" && (depth === 1 || this.#closes(at + 1, depth - 1));
  }

  #nextToken(offset: number): number {
    TRIVIA.lastIndex = offset;
    TRIVIA.test(this.text);
    return TRIVIA.lastIndex;
  }
}
