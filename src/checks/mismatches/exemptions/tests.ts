// Tests use wrong strings on purpose.
import type { Node } from "oxc-parser";
import type { Analysis, StringUse } from "../../../analysis/analysis.js";
import { getEnd, getParent, getStart } from "../../../summary/syntax.js";

const EXPECTS_FAILURE = /^(?:toThrow\w*|throws?(?:Async)?|rejects|rejected(?:With)?|assertThrows|assertRejects)$/;
const ASSERTS = /\b(?:expect|assert|should)\b/;

/** `expect(() => paint("bar")).toThrow()` tests that a wrong string is refused. */
export function isExpectedToFail({ file }: Analysis, { node, place }: StringUse): boolean {
  if (!place) return false;
  const getText = (part: Node): string => file.text.slice(getStart(part), getEnd(part));
  for (let inner = node, outer = getParent(node); outer; inner = outer, outer = getParent(outer)) {
    const called = outer.type === "CallExpression" ? outer.callee : outer;
    const name = called.type === "MemberExpression" ? called.property : called;
    if (name.type === "Identifier" && EXPECTS_FAILURE.test(name.name)) return true;
    if (outer.type === "TryStatement" && outer.block === inner && outer.handler && ASSERTS.test(getText(outer)))
      return true;
    // `const act = () => paint("bar"); expect(act).toThrow()`
    const held = outer.type === "VariableDeclarator" && outer.id.type === "Identifier" && outer.id.name;
    const call = held && String.raw`\(${held.replaceAll("$", "\\$")}\b`;
    if (call && new RegExp(String.raw`${call}\)[.\s\w]*(?:[tT]hrow|reject)|(?:throws|rejects)${call}`).test(file.text))
      return true;
  }
  return false;
}
