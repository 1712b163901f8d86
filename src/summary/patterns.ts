import type { BindingIdentifier, Node } from "oxc-parser";
import { recordMemberAccess } from "./accesses.js";
import { assignTarget } from "./assignments.js";
import { readExpression, readOnly } from "./expressions.js";
import { recordDefault } from "./given.js";
import { memberTerm, UNKNOWN_TERM } from "./make-terms.js";
import type { Reader } from "./reader.js";
import type { Variable } from "./scope.js";
import { getStaticKey } from "./syntax.js";
import type { Term } from "./terms.js";

export function declarePattern(
  reader: Reader,
  pattern: Node,
  value: Term,
  declare: (name: BindingIdentifier) => Variable,
): void {
  if (pattern.type === "Identifier") declare(pattern as BindingIdentifier).write(value);
  else
    destructure(reader, pattern, value, (target, part) => {
      if (target.type === "Identifier") declarePattern(reader, target, part, declare);
    });
}

export function assignPattern(reader: Reader, pattern: Node, value: Term): void {
  destructure(reader, pattern, value, (target, part) => assignTarget(reader, target, part));
}

function destructure(reader: Reader, pattern: Node, value: Term, bind: (target: Node, value: Term) => void): void {
  switch (pattern.type) {
    case "AssignmentPattern":
      if (value.kind === "member") recordDefault(reader, pattern.right, value);
      destructure(
        reader,
        pattern.left,
        { kind: "defaulted", of: value, fallback: readExpression(reader, pattern.right) },
        bind,
      );
      break;
    case "ObjectPattern":
      for (const property of pattern.properties) {
        if (property.type === "RestElement") {
          destructure(reader, property.argument, getRest(pattern, value), bind);
          continue;
        }
        if (property.computed) readOnly(reader, property.key);
        const key = getStaticKey(property.key, property.computed);
        if (key !== undefined && property.value.type !== "AssignmentPattern")
          recordMemberAccess(reader, property, value, key);
        destructure(reader, property.value, key === undefined ? UNKNOWN_TERM : memberTerm(value, key), bind);
      }
      break;
    case "ArrayPattern":
      for (const [index, element] of pattern.elements.entries()) {
        if (element?.type === "RestElement")
          destructure(reader, element.argument, { kind: "list", of: { kind: "element", of: value } }, bind);
        else if (element) destructure(reader, element, memberTerm(value, String(index)), bind);
      }
      break;
    default:
      bind(pattern, value);
  }
}

function getRest({ properties }: Node & { type: "ObjectPattern" }, value: Term): Term {
  const keys = properties.flatMap((taken) =>
    taken.type === "Property" ? (getStaticKey(taken.key, taken.computed) ?? []) : [],
  );
  return { kind: "inexact", of: { kind: "without", of: { kind: "widened", of: value }, keys } };
}

export function getBoundNames(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "AssignmentPattern":
      return getBoundNames(pattern.left);
    case "RestElement":
      return getBoundNames(pattern.argument);
    case "Property":
      return getBoundNames(pattern.value);
    case "ObjectPattern":
      return pattern.properties.flatMap(getBoundNames);
    case "ArrayPattern":
      return pattern.elements.flatMap(getBoundNames);
    default:
      return [];
  }
}

/** Whether each of its names takes one known property, with no default and no rest. */
export function isPlainPattern(pattern: Node | null): boolean {
  if (pattern?.type === "ArrayPattern") return pattern.elements.every(isPlainPattern);
  if (pattern?.type === "ObjectPattern") return pattern.properties.every(isPlainPattern);
  if (pattern?.type === "Property") return !pattern.computed && isPlainPattern(pattern.value);
  return pattern === null || pattern.type === "Identifier";
}
