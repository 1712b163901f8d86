import type { Lazy } from "../../shared/lazy.js";
import { isInstalledPath } from "../../shared/paths.js";
import type { TypeDeclaration } from "../../summary/scope.js";
import { resolveAnnotation } from "../../summary/term-parts.js";
import type { Term, TermOf } from "../../summary/terms.js";
import { countStep } from "../values/budget.js";
import { getDeclaringFile, getLiterals } from "../values/enum.js";
import { intersect } from "../values/intersect.js";
import { asDeclared, findProperty, indexValue, mapShapes, widen, withoutPlatformValues } from "../values/operations.js";
import { INEXACT, STRING, UNKNOWN } from "../values/shape.js";
import {
  declaredStrings,
  getNotes,
  getShapes,
  isOpen,
  isPlatformValue,
  soleLiteral,
  union,
  type Value,
} from "../values/value.js";
import type { Bindings, Evaluator } from "./evaluator.js";
import { findInEnclosingBlocks } from "./shapes/blocks.js";

const MAX_TEMPLATE_STRINGS = 1000;
const NUMBER_OR_BOOLEAN = String.raw`[-+]?[\d.][\w.+-]*|true|false`;

export function resolveTypeName(
  evaluator: Evaluator,
  { name, scope, args }: TermOf<"typeName">,
  bindings: Bindings,
): Value {
  const given = evaluator.later(args, bindings);
  const declaration = scope.findType(name);
  if (declaration) return applyType(evaluator, declaration, given, bindings);
  const variable = scope.find(name);
  // JSDoc lets a value stand for a type: an `@enum`, or a class from `require`.
  if (variable && (!scope.file.isTypeScript || variable.isImport)) return asType(evaluator.variable(variable), given);
  const elsewhere = findInEnclosingBlocks(evaluator, scope, name, (block) => block.type?.(name, given));
  return elsewhere ?? evaluator.declaredSets?.named(name) ?? evaluator.models.globalType(name, given) ?? UNKNOWN;
}

/** The strings that a call passed for a type parameter, or else the whole type. */
export function getPickedLiterals({ picks }: Evaluator, type: Value): Value {
  return picks.get(type)?.() ?? type;
}

export function asType(value: Value, args: Lazy<Value>[]): Value {
  return withoutErasure(mapShapes(value, (shape) => shape.asType?.(args)));
}

/** A type is the same however it was imported. */
function withoutErasure(value: Value): Value {
  const kept = value.filter((atom) => atom.kind !== "note" || atom.note === "inexact");
  return kept.length === value.length ? value : kept;
}

export function typeMember(object: Value, name: string, args: Lazy<Value>[]): Value {
  for (const shape of getShapes(object)) {
    const found = shape.type?.(name, args);
    if (found) return found;
  }
  return asType(findProperty(object, name) ?? UNKNOWN, args);
}

export function applyType(
  evaluator: Evaluator,
  declaration: TypeDeclaration,
  args: Lazy<Value>[],
  outer = evaluator.root,
): Value {
  const { link, bodies, parameters } = declaration;
  if (link) return countStep(() => typeMember(evaluator.evaluate(link.object), link.name, args));
  if (declaration.isParameter) return outer.get(declaration) ?? getBound(evaluator, declaration, outer);
  const bindings = bindTypes(evaluator, parameters, args, evaluator.root);
  const value = intersect(bodies.map((body) => evaluator.evaluate(body, bindings)));
  if (value.length > 1 && parameters.length === 0 && !evaluator.names.has(value))
    evaluator.names.set(value, declaration.name);
  return value;
}

/** A type parameter that nothing binds is some part of its constraint. */
export function getBound(evaluator: Evaluator, parameter: TypeDeclaration, bindings: Bindings): Value {
  const constraint = resolveAnnotation(parameter.constraint);
  return constraint ? union([evaluator.evaluate(constraint, bindings), INEXACT]) : UNKNOWN;
}

export function bindTypes(
  evaluator: Evaluator,
  parameters: TypeDeclaration[],
  args: Lazy<Value>[],
  outer: Bindings,
): Bindings {
  const bindings: Bindings = outer.with(
    parameters.flatMap((parameter, index) => {
      const { fallback } = parameter;
      const value = args[index] ?? (fallback && ((): Value => evaluator.evaluate(fallback, bindings)));
      return value ? [[parameter, value] as const] : [];
    }),
  );
  return bindings;
}

export function indexedType(object: Value, key: Value): Value {
  const value = withoutPlatformValues(indexValue(object, key));
  // Only `as const` keeps the strings of a list.
  return toType(getShapes(object).some((shape) => shape.written) ? widen(value) : value);
}

/** `typeof name`. That of `let mode = "a"` is `string`, whatever is written to it. */
export function queriedType(evaluator: Evaluator, of: Term): Value {
  const value = evaluator.evaluate(of);
  const variable = of.kind === "name" ? of.variable : undefined;
  const isFixed =
    !variable ||
    (variable.isImport && getLiterals(value).length <= 1) ||
    (variable.isConstant && variable.writes[0]?.kind === "literal");
  return toType(isFixed ? value : widen(value));
}

/** Turns written literals into declared ones, as `typeof` does. */
function toType(value: Value): Value {
  const declared = withoutErasure(asDeclared(value));
  const literal = soleLiteral(declared);
  return literal?.isInCode ? [{ ...literal, isInCode: false }, ...getNotes(declared)] : declared;
}

export function castValue(type: Value, operand: Lazy<Value>): Value {
  if (type.length === 0 || !type.every(({ kind }) => kind === "string" || kind === "unknown")) return type;
  const value = operand();
  // A cast to `string` opens the set, so only near misses are reported. It does not change what the platform gives.
  return isPlatformValue(value) ? value : union([value, type]);
}

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** A template type whose strings cannot be listed, such as `${number}px`. */
function patternType(texts: string[], parts: Value[]): Value {
  const getForm = (part: Value): string => {
    if (isOpen(part) || getLiterals(part).some(({ value }) => Number.isNaN(value))) return ".*";
    const listed = getLiterals(part).map(({ value }) => escapeRegExp(String(value)));
    return [...listed, ...(part.some(({ kind }) => kind === "other") ? [NUMBER_OR_BOOLEAN] : [])].join("|") || ".*";
  };
  const forms = parts.map(getForm);
  // Several parts that match anything would make the pattern slow, and tell little.
  if (forms.filter((form) => form === ".*").length > 2) return STRING;
  const source = texts.map((text, at) => escapeRegExp(text) + (forms[at] ? `(?:${forms[at]})` : "")).join("");
  return [{ kind: "string", pattern: new RegExp(`^${source}$`, "s") }];
}

export function templateType(texts: string[], parts: Value[]): Value {
  let strings = texts.slice(0, 1);
  for (const [index, part] of parts.entries()) {
    const literals = getLiterals(part);
    const isListed =
      !isOpen(part) && part.every(({ kind }) => kind !== "other") && !literals.some(({ value }) => Number.isNaN(value));
    if (!isListed || literals.length === 0 || strings.length * literals.length > MAX_TEMPLATE_STRINGS)
      return patternType(texts, parts);
    strings = strings.flatMap((head) => literals.map(({ value }) => `${head}${value}${texts[index + 1] ?? ""}`));
  }
  const file = parts
    .flatMap(getLiterals)
    .map(getDeclaringFile)
    .find((home) => home && isInstalledPath(home.path));
  return union([declaredStrings(strings, file), ...parts.map(getNotes)]);
}
