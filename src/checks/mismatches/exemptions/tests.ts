// Tests use wrong strings on purpose.
import type { Node } from "oxc-parser";
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { getParent, getStaticKey } from "../../../summary/syntax.js";
import { getCode } from "../../wording.js";

const EXPECTS_FAILURE = /^(?:toThrow\w*|throws?(?:Async)?|rejects|rejected(?:With)?|assertThrows|assertRejects)$/;
const ASSERTS = /\b(?:expect|assert|should)\b/;

/** `expect(() => paint("bar")).toThrow()` tests that a wrong string is refused. */
export function isExpectedToFail(analysis: Analysis, { node, place }: StringUse): boolean {
  if (!place) return false;
  for (let inner = node, outer = getParent(node); outer; inner = outer, outer = getParent(outer)) {
    const called = outer.type === "CallExpression" ? outer.callee : outer;
    const name = called.type === "MemberExpression" ? called.property : called;
    if (name.type === "Identifier" && EXPECTS_FAILURE.test(name.name)) return true;
    if (
      outer.type === "TryStatement" &&
      outer.block === inner &&
      outer.handler &&
      ASSERTS.test(getCode(analysis, outer))
    )
      return true;
    // `const act = () => paint("bar"); expect(act).toThrow()`
    const held = outer.type === "VariableDeclarator" && outer.id.type === "Identifier" && outer.id.name;
    const call = held && String.raw`\(${held.replaceAll("$", "\\$")}\b`;
    if (
      call &&
      new RegExp(String.raw`${call}\)[.\s\w]*(?:[tT]hrow|reject)|(?:throws|rejects)${call}`).test(analysis.file.text)
    )
      return true;
  }
  return false;
}

const ASSERTION_START = /^(?:expect|assert|should|t|chai)$/;
const NEGATION = /^(?:not|isNot|doesNot|refute)(?![a-z])|^(?:toBe|is)?(?:[fF]als[ey]|[uU]ndefined|[nN]ull|[eE]mpty)$/;

/** `expect(LIST).not.toContain("x")`, `expect(LIST.includes("x")).toBe(false)`, `assert(!LIST.includes("x"))` */
export function isAssertedAbsent(analysis: Analysis, { node, place }: StringUse): boolean {
  if (place && place !== "assertion") return false;
  for (let outer = getParent(node); outer && !outer.type.endsWith("Statement"); outer = getParent(outer)) {
    const names = getChainNames(outer);
    if (!ASSERTION_START.test(names[0] ?? "") && !names.includes("should")) continue;
    const args = outer.type === "CallExpression" ? outer.arguments : [];
    const deniesIt = (given: Node): boolean =>
      given.type === "BinaryExpression"
        ? given.operator.startsWith("!")
        : /^(?:!|(?:false|-1|0)$)/.test(getCode(analysis, given));
    if (names.some((name) => NEGATION.test(name)) || args.some(deniesIt)) return true;
  }
  return false;
}

/** "expect", "not" and "toBe" for `expect(a).not.toBe(b)`. */
function getChainNames(node: Node): string[] {
  if (node.type === "CallExpression") return getChainNames(node.callee);
  if (node.type === "Identifier") return [node.name];
  return node.type === "MemberExpression"
    ? [...getChainNames(node.object), getStaticKey(node.property, node.computed) ?? ""]
    : [];
}
