import type { Node } from "oxc-parser";
import { slipBetween } from "../../shared/near-miss.js";
import { nearest } from "../../shared/nearest.js";
import type { Analysis } from "../analysis/analysis.js";
import { isInstalled } from "../files/resolve.js";
import type { Rewrite } from "../fixes/rewrite.js";
import { IDENTIFIER, quoted } from "../fixes/source-text.js";
import type { Shape, Vocabulary } from "../model/shape.js";
import { isOpen, soleShape } from "../model/value.js";
import { ask } from "../model/work.js";
import type { MemberAccess } from "../summary/sites.js";
import { isProbe } from "./deliberate/probes.js";
import { globalTable, namesakeTable } from "./distant-tables.js";
import { judgeTable } from "./table-keys.js";

export interface Verdict {
  /** Whether the key is surely missing, and not just a likely slip. */
  isClosed: boolean;
  meant: string[];
}

export interface UnknownKey extends Verdict {
  node: Node;
  access: MemberAccess;
  key: string;
  vocabulary: Vocabulary;
  rewrites: Rewrite[];
}
/** `Color.Rde`. */
export function unknownKeys(analysis: Analysis): UnknownKey[] {
  return [...analysis.sites.accesses.values()].flatMap((access) => ask(() => faultOf(analysis, access)) ?? []);
}

function faultOf(analysis: Analysis, access: MemberAccess): UnknownKey | undefined {
  const { node, object, key } = access;
  if (key in Object.prototype || key === "default" || key === "__esModule") return undefined;
  const value = globalTable(analysis, access) ?? analysis.evaluator.evaluate(object);
  const holder = soleShape(isOpen(value) ? (namesakeTable(analysis, access) ?? value) : value);
  const vocabulary = holder?.vocabulary?.();
  if (!holder || !vocabulary || vocabulary.keys.has(key)) return undefined;
  const verdict = vocabulary.table
    ? judgeTable(analysis, access, vocabulary, holder.enum !== undefined)
    : judgeEnum(analysis, access, vocabulary, holder);
  if (!verdict) return undefined;
  const name = node.type === "Property" ? node.key : node.property;
  return { ...verdict, node: name, access, key, vocabulary, rewrites: writeKeys(node, verdict.meant) };
}

function judgeEnum(
  analysis: Analysis,
  { node, key }: MemberAccess,
  { keys, closure }: Vocabulary,
  holder: Shape,
): Verdict | undefined {
  if (holder.get?.(key) || (holder.enum && analysis.evaluator.project.assignsProperty(key))) return undefined;
  const isLibrary = isInstalled(holder.enum?.traits.place?.path ?? "");
  // `Target.Next ?? Target.New` serves several versions of a library.
  if (isLibrary && isProbe(analysis, node)) return undefined;
  // Declarations may leave out members that JavaScript can use. Those of the project's own code show in its files.
  const isDescribed = !analysis.isCompiled && holder.enum?.traits.ambient !== undefined;
  if (isDescribed && !isLibrary && analysis.index()?.definesKey(key) !== false) return undefined;
  const isClosed = closure === "sealed" && !(isDescribed && isLibrary);
  const meant = isClosed ? nearest(key, keys) : [...keys].filter((known) => slipBetween(key, known));
  return isClosed || meant.length > 0 ? { isClosed, meant } : undefined;
}

function writeKeys(node: MemberAccess["node"], keys: string[]): Rewrite[] {
  // Another key in `{ Rde }` would rename the variable too.
  if (node.type === "Property" && node.shorthand) return [];
  const texts = node.computed ? keys.map((key) => quoted(key)) : keys.filter((key) => IDENTIFIER.test(key));
  return texts.map((text) => ({ text, edits: [] }));
}
