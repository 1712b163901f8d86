import type { Node } from "oxc-parser";
import { slipBetween } from "../../shared/near-miss.js";
import { nearest } from "../../shared/nearest.js";
import type { Analysis } from "../analysis/analysis.js";
import { isInstalled } from "../files/resolve.js";
import type { Rewrite } from "../fixes/rewrite.js";
import { IDENTIFIER, quoted } from "../fixes/source-text.js";
import { soleShape, type Vocabulary } from "../model/value.js";
import { ask } from "../model/work.js";
import type { MemberAccess } from "../summary/sites.js";
import { isIdentifier, parentOf } from "../summary/syntax.js";

export interface UnknownKey {
  node: Node;
  key: string;
  vocabulary: Vocabulary;
  meant: string[];
  rewrites: Rewrite[];
}

/** `Color.Rde`. */
export function unknownKeys(analysis: Analysis): UnknownKey[] {
  return [...analysis.sites.accesses.values()].flatMap((access) => ask(() => faultOf(analysis, access)) ?? []);
}

function faultOf({ evaluator, isCompiled }: Analysis, { node, object, key }: MemberAccess): UnknownKey | undefined {
  if (key in Object.prototype || key === "default" || key === "__esModule") return undefined;
  const holder = soleShape(evaluator.evaluate(object));
  const vocabulary = holder?.vocabulary;
  if (!vocabulary || holder.get?.(key)) return undefined;
  if (holder.enum && evaluator.project.assignsProperty(key)) return undefined;
  const isLibrary = isInstalled(holder.enum?.traits.place?.path ?? "");
  if (isLibrary && isProbe(node)) return undefined;
  // A library's declarations may leave out members that JavaScript can use.
  const isClosed = vocabulary.isClosed && (isCompiled || !isLibrary || !holder.enum?.traits.ambient);
  const keys = vocabulary.keys();
  const meant = isClosed ? nearest(key, keys) : keys.filter((known) => slipBetween(key, known));
  if (!isClosed && meant.length === 0) return undefined;
  const name = node.type === "Property" ? node.key : node.property;
  return { node: name, key, vocabulary: { ...vocabulary, isClosed }, meant, rewrites: writeKeys(node, meant) };
}

function writeKeys(node: MemberAccess["node"], keys: string[]): Rewrite[] {
  // Another key in `{ Rde }` would rename the variable too.
  if (node.type === "Property" && node.shorthand) return [];
  const texts = node.computed ? keys.map((key) => quoted(key)) : keys.filter((key) => IDENTIFIER.test(key));
  return texts.map((text) => ({ text, edits: [], isSafe: true }));
}

/** `Target.Next ?? Target.New` serves several versions of a library. */
function isProbe(node: Node): boolean {
  const parent = parentOf(node);
  if (parent?.type === "BinaryExpression")
    return isIdentifier(parent.right, "undefined") || (parent.right.type === "Literal" && parent.right.raw === "null");
  return (
    parent?.type === "UnaryExpression" ||
    (parent?.type === "LogicalExpression"
      ? parent.left
      : parent && "test" in parent && parent.type !== "SwitchCase" && parent.test) === node
  );
}
