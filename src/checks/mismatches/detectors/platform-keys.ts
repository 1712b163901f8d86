// Keys that the platform never gives or asks for: of headers that are read, of visitors, and of tables.
import type { Analysis } from "../../../analysis/analysis.js";
import { withBudget } from "../../../infer/values/budget.js";
import { getKeys } from "../../../infer/values/operations.js";
import type { PlatformViolation } from "../../../infer/values/platform-set.js";
import { UNKNOWN } from "../../../infer/values/shape.js";
import { getShapes, isPlatformValue, type Value } from "../../../infer/values/value.js";
import type { MemberAccess } from "../../../summary/sites.js";
import type { Candidate } from "../candidate.js";
import { findUnreachableKeys, getWrittenKeys, INDEXED_TABLE, type KeyViolation } from "./indexed-tables.js";

export function findBadPlatformKeys(analysis: Analysis): Candidate[] {
  const toCandidates = (detector: string, found: KeyViolation[], isInTemplate = false): Candidate[] =>
    found.map(({ node, key, violation }) => {
      return {
        detector,
        evidence: "platform",
        node,
        value: key,
        violation,
        meant: violation.suggestions,
        isOutside: true,
        isInTemplate,
      };
    });
  const accesses = [...analysis.sites.accesses.values()];
  return [
    ...accesses.flatMap((access) => toCandidates("platform key", checkKeyRead(analysis, access), access.isInTemplate)),
    ...toCandidates("visitor key", checkVisitorKeys(analysis)),
    ...toCandidates(INDEXED_TABLE, findUnreachableKeys(analysis)),
  ];
}

/** What is wrong with a key of an object whose keys the platform decides. */
function checkPlatformKey(analysis: Analysis, object: Value, key: string): PlatformViolation | undefined {
  const [only, another] = analysis.toSet(withBudget(() => getKeys(object)) ?? UNKNOWN).platform;
  return another ? undefined : only?.check(key);
}

/** `request.headers["Authorization"]` */
function checkKeyRead(analysis: Analysis, { node, object, key }: MemberAccess): KeyViolation[] {
  const container = analysis.evaluate(object);
  if (key in Object.prototype || !isPlatformValue(container)) return [];
  const fault = checkPlatformKey(analysis, container, key);
  if (!fault) return [];
  const { accesses, propertyWrites } = analysis.sites;
  const place = analysis.subjects().getKey(object);
  const isReadBeside = [...accesses.values()].some(
    (other) => fault.suggestions.includes(other.key) && analysis.subjects().getKey(other.object) === place,
  );
  const isWritten = propertyWrites.some(({ target }) => target.kind === "member" && target.key === key);
  if (isReadBeside || isWritten || analysis.index()?.assignsKey(key)) return [];
  return [{ node: node.type === "Property" ? node.key : node.property, key, violation: fault }];
}

/** `create: () => ({ CallExpresion(node) {} })` */
function checkVisitorKeys(analysis: Analysis): KeyViolation[] {
  const objects = [...analysis.sites.objects.values()];
  if (!objects.some(({ expected }) => expected?.kind === "syntax")) return [];
  return objects.flatMap(({ node: object, expected }) => {
    const visitor = expected?.kind === "syntax" || expected?.kind === "result" ? analysis.evaluate(expected) : [];
    if (getShapes(visitor).length !== 1) return [];
    return getWrittenKeys(object).flatMap(({ node, key }) => {
      const fault = checkPlatformKey(analysis, visitor, key);
      return fault ? [{ node, key, violation: fault }] : [];
    });
  });
}
