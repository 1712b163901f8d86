// Code that only asks whether a table has a key is ready for it to be missing.
import type { Node } from "oxc-parser";
import { Analysis } from "../../analysis/analysis.js";
import { endOf, isIdentifier, parentOf } from "../../summary/syntax.js";

/** `Target.Next ?? Target.New`, `if (Modes.TURBO)`, `expect(Modes.OLD).toBeUndefined()` */
export function isProbe(analysis: Analysis, node: Node): boolean {
  const { file } = analysis;
  const parent = parentOf(node);
  switch (parent?.type) {
    case "ChainExpression":
      return isProbe(analysis, parent);
    case "BinaryExpression":
      return [parent.left, parent.right].some(
        (side) =>
          isIdentifier(side, "undefined") || (side.type === "Literal" && /^(?:null|true|false)$/.test(side.raw ?? "")),
      );
    case "LogicalExpression":
      return parent.left === node || parent.operator === "&&" || isProbe(analysis, parent);
    case "MemberExpression":
      return parent.optional && parent.object === node;
    case "CallExpression":
      return (
        isIdentifier(parent.callee, "Boolean") ||
        /^[^;\n]*(?:[uU]ndefined|\.not\b|toBeFalsy)/.test(file.text.slice(endOf(node), endOf(node) + 60))
      );
    default:
      return (
        parent?.type === "UnaryExpression" ||
        (parent && "test" in parent && parent.type !== "SwitchCase" && parent.test) === node
      );
  }
}

/** Whether the file probes for the key anywhere, and so may use it behind that guard. */
export function isProbedInFile(analysis: Analysis, key: string): boolean {
  const probed = analysis.evaluator.cached(isProbedInFile, analysis, () => {
    const accesses = [...analysis.sites.accesses.values()].filter(({ node }) => isProbe(analysis, node));
    const asked = analysis.file.text.matchAll(
      /["']([\w$]+)["']\s+in\s|\bhasOwn\w*(?:\.call)?\((?:[\w.]+,\s*)?["']([\w$]+)/g,
    );
    return new Set([...accesses.map((access) => access.key), ...Array.from(asked, (match) => match[1] ?? match[2])]);
  });
  return probed.has(key);
}
