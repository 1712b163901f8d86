// Keys that the platform never gives or asks for: of headers that are read, of visitors, and of tables.
import type { Analysis } from "../../../analysis/analysis.js";
import { keysOf } from "../../../infer/values/operations.js";
import type { PlatformFault } from "../../../infer/values/platform-set.js";
import { UNKNOWN } from "../../../infer/values/shape.js";
import { isOfPlatform, shapesOf, type Value } from "../../../infer/values/value.js";
import { ask } from "../../../infer/values/budget.js";
import type { MemberAccess } from "../../../summary/sites.js";
import type { Suspicion } from "../candidate.js";
import { INDEXED_TABLE, unreachableKeys, writtenKeys, type KeyFault } from "./indexed-tables.js";

export function platformKeys(analysis: Analysis): Suspicion[] {
  const suspicions = (detector: string, found: KeyFault[], isInTemplate = false): Suspicion[] =>
    found.map(({ node, key, fault }) => {
      return {
        detector,
        evidence: "platform",
        node,
        value: key,
        fault,
        meant: fault.suggestions,
        isOutside: true,
        isInTemplate,
      };
    });
  const accesses = [...analysis.sites.accesses.values()];
  return [
    ...accesses.flatMap((access) => suspicions("platform key", readKey(analysis, access), access.isInTemplate)),
    ...suspicions("visitor key", visitorKeys(analysis)),
    ...suspicions(INDEXED_TABLE, unreachableKeys(analysis)),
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
