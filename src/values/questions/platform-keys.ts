// Keys that the platform never gives or asks for: of headers that are read, of visitors, and of tables.
import type { Analysis } from "../analysis/analysis.js";
import type { Rewrite } from "../fixes/rewrite.js";
import { IDENTIFIER, quoted } from "../fixes/source-text.js";
import { keysOf } from "../model/operations.js";
import type { PlatformFault } from "../model/platform-set.js";
import { UNKNOWN } from "../model/shape.js";
import { isOfPlatform, shapesOf, type Value } from "../model/value.js";
import { ask } from "../model/work.js";
import type { MemberAccess } from "../summary/sites.js";
import { parentOf, startOf } from "../summary/syntax.js";
import { unreachableKeys, writtenKeys, type KeyFault } from "./indexed-tables.js";

export interface PlatformKey extends KeyFault {
  /** The options that turn it off. */
  options: string[];
  isInTemplate: boolean;
  rewrites: Rewrite[];
}

export function platformKeys(analysis: Analysis): PlatformKey[] {
  const reported = (found: KeyFault, isInTemplate: boolean, ...options: string[]): PlatformKey => ({
    ...found,
    options: [found.fault.family, ...options],
    isInTemplate,
    rewrites: rewritesOf(analysis, found),
  });
  const accesses = [...analysis.sites.accesses.values()];
  return [
    ...accesses.flatMap((access) => readKey(analysis, access).map((found) => reported(found, access.isInTemplate))),
    ...visitorKeys(analysis).map((found) => reported(found, false)),
    ...unreachableKeys(analysis).map((found) => reported(found, false, "tableKey")),
  ];
}

/** What is wrong with a key of an object whose keys the platform decides. */
function faultOfKey(analysis: Analysis, object: Value, key: string): PlatformFault | undefined {
  const [only, another] = analysis.setOfValue(ask(() => keysOf(object)) ?? UNKNOWN).platform;
  return another ? undefined : only?.check(key);
}

/** `request.headers["Authorization"]` */
function readKey(analysis: Analysis, { node, object, key }: MemberAccess): KeyFault[] {
  const holder = analysis.valueOf(object);
  if (key in Object.prototype || !isOfPlatform(holder)) return [];
  const fault = faultOfKey(analysis, holder, key);
  if (!fault) return [];
  const { accesses, propertyWrites } = analysis.sites;
  const place = analysis.subjects().keyOf(object);
  const isReadBeside = [...accesses.values()].some(
    (other) => fault.suggestions.includes(other.key) && analysis.subjects().keyOf(other.object) === place,
  );
  const isWritten = propertyWrites.some(({ target }) => target.kind === "member" && target.key === key);
  if (isReadBeside || isWritten || analysis.index()?.assignsKey(key)) return [];
  return [{ node: node.type === "Property" ? node.key : node.property, key, fault }];
}

/** `create: () => ({ CallExpresion(node) {} })` */
function visitorKeys(analysis: Analysis): KeyFault[] {
  const objects = [...analysis.sites.objects.values()];
  if (!objects.some(({ expected }) => expected?.kind === "syntax")) return [];
  return objects.flatMap(({ node: object, expected }) => {
    const visitor = expected?.kind === "syntax" || expected?.kind === "result" ? analysis.valueOf(expected) : [];
    if (shapesOf(visitor).length !== 1) return [];
    return writtenKeys(object).flatMap(({ node, key }) => {
      const fault = faultOfKey(analysis, visitor, key);
      return fault ? [{ node, key, fault }] : [];
    });
  });
}

function rewritesOf({ file }: Analysis, { node, fault }: KeyFault): Rewrite[] {
  const parent = parentOf(node);
  // Another key in `{ windows }` would name another variable too.
  if (parent?.type === "Property" && parent.shorthand) return [];
  return fault.suggestions.flatMap((key) => {
    const isBare = node.type === "Identifier" && IDENTIFIER.test(key);
    if (!isBare && node.type === "Identifier" && parent?.type !== "Property") return [];
    return [{ text: isBare ? key : quoted(key, file.text.charAt(startOf(node))), edits: [] }];
  });
}
