// Code that only tests whether a table has a key expects that it may be missing.
import type { Node } from "oxc-parser";
import type { Analysis } from "../../../analysis/analysis.js";
import { getOrCreate, groupBy } from "../../../shared/maps.js";
import { walk } from "../../../shared/oxc/walk.js";
import { getParent, getRawString, getStaticKey, isIdentifier } from "../../../summary/syntax.js";
import type { Candidate } from "../candidate.js";

/**
 * A key that the file tests for anywhere may be used behind that test. This does not apply to the project's own enums,
 * which never gain keys.
 */
export function isProbed(analysis: Analysis, { key, value, evidence }: Candidate): boolean {
  if (!key || (!key.keys.table && evidence === "enum")) return false;
  const { askedKeys } = analysis.evaluator.cached(isProbed, analysis, () => collectNames(analysis));
  const reads = analysis.evaluator.cached(isProbe, analysis, () =>
    groupBy(analysis.sites.accesses.values(), (access) => access.key),
  );
  return askedKeys.has(value) || (reads.get(value) ?? []).some(({ node }) => isProbedRead(analysis, node));
}

/** Whether what is read is tested for presence, at once or through the variable that it is put in. */
export function isProbedRead(analysis: Analysis, read: Node): boolean {
  const name = getTargetVariable(read);
  if (isProbe(read) || name === undefined) return isProbe(read);
  const { nodes } = analysis.evaluator.cached(isProbed, analysis, () => collectNames(analysis));
  return nodes.get(name)?.some(isProbe) ?? false;
}

/** `Target.Next ?? Target.New`, `if (Modes.TURBO)`, `expect(Modes.OLD).toBeUndefined()` */
function isProbe(node: Node): boolean {
  const parent = getParent(node);
  switch (parent?.type) {
    case "ChainExpression":
      return isProbe(parent);
    case "BinaryExpression":
      return [parent.left, parent.right].some(isAbsenceOrFlag);
    case "LogicalExpression":
      return parent.left === node || parent.operator === "&&" || isProbe(parent);
    case "MemberExpression":
      return parent.optional && parent.object === node;
    case "CallExpression":
      return isIdentifier(parent.callee, "Boolean") || assertsAbsence(parent);
    default:
      return (
        parent?.type === "UnaryExpression" ||
        (parent && "test" in parent && parent.type !== "SwitchCase" && parent.test) === node
      );
  }
}

const isAbsenceOrFlag = (node: Node): boolean =>
  isIdentifier(node, "undefined") || (node.type === "Literal" && /^(?:null|true|false)$/.test(node.raw ?? ""));

/** The call, or one further along its chain, says so by its name or compares with `undefined`. */
function assertsAbsence(link: Node | undefined): boolean {
  if (link?.type !== "CallExpression" && link?.type !== "MemberExpression") return false;
  const named = link.type === "CallExpression" ? link.callee : link;
  const name = (named.type === "MemberExpression" && getStaticKey(named.property, named.computed)) || "";
  const isCompared = link.type === "CallExpression" && link.arguments.some((given) => isIdentifier(given, "undefined"));
  if (/[uU]ndefined|Falsy|^not(?![a-z])/.test(name) || (isCompared && /equal|^(?:is|toBe)$/i.test(name))) return true;
  const next = getParent(link);
  const goesOn = next?.type === "MemberExpression" || (next?.type === "CallExpression" && next.callee === link);
  return goesOn && assertsAbsence(next);
}

/** `const prefix = config.prefix`, `const { prefix } = config` */
function getTargetVariable(read: Node): string | undefined {
  const parent = getParent(read);
  const target = read.type === "Property" ? read.value : parent?.type === "VariableDeclarator" ? parent.id : undefined;
  return target?.type === "Identifier" ? target.name : undefined;
}

/** The file's identifiers by name, and the keys that it asks for with `in` or `hasOwn`. */
function collectNames({ file }: Analysis): { nodes: Map<string, Node[]>; askedKeys: Set<string | undefined> } {
  const nodes = new Map<string, Node[]>();
  const askedKeys = new Set<string | undefined>();
  const visit = (node: Node): void => {
    if (node.type === "Identifier") getOrCreate(nodes, node.name, () => []).push(node);
    askedKeys.add(getProbedKey(node));
  };
  walk(file.program, visit, file.visitorKeys);
  return { nodes, askedKeys };
}

function getProbedKey(node: Node): string | undefined {
  if (node.type === "BinaryExpression") return node.operator === "in" ? getRawString(node.left) : undefined;
  const last = node.type === "CallExpression" && callsHasOwn(node.callee) ? node.arguments.at(-1) : undefined;
  return last && getRawString(last);
}

function callsHasOwn(callee: Node): boolean {
  if (callee.type !== "MemberExpression") return callee.type === "Identifier" && callee.name.startsWith("hasOwn");
  return isIdentifier(callee.property, "call") ? callsHasOwn(callee.object) : callsHasOwn(callee.property);
}
