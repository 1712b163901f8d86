import type { MemberExpression } from "oxc-parser";
import type { Analysis } from "../analysis.js";
import { soleShape, type Vocabulary } from "../evaluate/value.js";
import { nearest, slipBetween } from "../near-miss.js";
import type { MemberAccess } from "../summary/comparisons.js";

export interface UnknownKey {
  node: MemberExpression;
  key: string;
  vocabulary: Vocabulary;
  meant: string[];
}

/** `Color.Rde`. */
export function unknownKeys(analysis: Analysis): UnknownKey[] {
  return [...analysis.sites.accesses.values()].flatMap(
    (access) => analysis.evaluator.ask(() => faultOf(analysis, access)) ?? [],
  );
}

function faultOf({ evaluator, summary }: Analysis, { node, object, key }: MemberAccess): UnknownKey | undefined {
  if (key in Object.prototype || key === "default" || key === "__esModule") return undefined;
  const holder = soleShape(evaluator.evaluate(object));
  const vocabulary = holder?.vocabulary;
  if (!vocabulary || holder.get?.(key)) return undefined;
  // This file adds the key itself, to an object that is not frozen.
  if (summary?.exports.scope.file.assignedProperties.has(key) && holder.enum?.traits.form === "object")
    return undefined;
  const keys = vocabulary.keys();
  const meant = vocabulary.isClosed ? nearest(key, keys) : keys.filter((known) => slipBetween(key, known));
  return vocabulary.isClosed || meant.length > 0 ? { node, key, vocabulary, meant } : undefined;
}
