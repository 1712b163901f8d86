import type { Call } from "../values/call.js";
import { promiseOf } from "../values/containers.js";
import { enumShape } from "../values/enum-shape.js";
import { intersect } from "../values/intersect.js";
import { listOf, literalList } from "../values/lists.js";
import {
  across,
  acrossAble,
  ANY_CALL,
  awaitedOf,
  elementOf,
  findProperty,
  indexOf,
  keysOf,
  ownKeysOf,
  parameterOf,
  propertyOf,
  resultOf,
  share,
  unboxedOf,
  widen,
} from "../values/operations.js";
import { INEXACT, NOTHING, OPAQUE, OTHER, UNCHECKED, UNKNOWN } from "../values/shape.js";
import { textOf } from "../values/text.js";
import { isUnknown, shapesOf, soleShape, union, type Value } from "../values/value.js";
import { UNKNOWN_TERM } from "../../summary/make-terms.js";
import type { SourceFile } from "../../summary/scope.js";
import { resolved, wholeOf } from "../../summary/term-parts.js";
import type { CallTerm, Term, TermOf } from "../../summary/terms.js";
import { conditionalType } from "./conditional-types.js";
import type { Bindings, Evaluator } from "./evaluator.js";
import { defaultedValue, parameterValue, passedByLibrary } from "./parameters.js";
import { globalNamespace } from "./shapes/blocks.js";
import { classShape, instanceShape } from "./shapes/classes.js";
import { typeScriptEnum } from "./shapes/enums.js";
import { signaturesShape } from "./shapes/functions.js";
import { interfaceShape, mappedShape } from "./shapes/interfaces.js";
import { moduleValue, namespaceShape } from "./shapes/modules.js";
import { objectShape } from "./shapes/objects.js";
import { withWrittenKeys } from "./shapes/tables.js";
import { castValue, indexedType, picked, queriedType, templateType, typeMember, typeNamed } from "./types.js";
import { usageOf, usageOfResult } from "./usage.js";
import { nameValue } from "./variables.js";

const FALSY: Value = [{ kind: "stray", value: "" }];

/** One line for each kind of term, but for the constants, which the evaluator answers itself. */
export function computeTerm(evaluator: Evaluator, term: Term, bindings: Bindings): Value {
  const value = (part: Term): Value => evaluator.evaluate(part, bindings);
  switch (term.kind) {
    case "name":
      return orDeclared(evaluator, term, nameValue(evaluator, term));
    case "member":
      return orDeclared(
        evaluator,
        term,
        passedByLibrary(evaluator, term.object, term.key) ?? memberValue(evaluator, term.key, () => value(term.object)),
      );
    case "index": {
      const object = containerOf(term, value(term.object));
      return term.isType ? indexedType(object, picked(evaluator, value(term.key))) : indexOf(object, value(term.key));
    }
    case "call": {
      const call = callOf(evaluator, term, bindings);
      const callee = value(term.callee);
      return term.isNew ? across(callee, (shape) => shape.construct?.(call)) : resultOf(callee, call);
    }
    case "union":
      return union(term.parts.map(value));
    case "intersection":
      return intersect(term.parts.map(value));
    case "element":
      // Where an argument may be `Size | Size[]`, a list is the second.
      return isArgument(term) ? acrossAble(value(term.of), (list) => list.element?.()) : elementOf(value(term.of));
    case "awaited":
      return awaitedOf(value(term.of));
    case "text":
      return textOf(value(term.of));
    case "keyof":
      return keysOf(value(term.of));
    case "ownKeys":
      return listOf(() => ownKeysOf(value(term.of)));
    case "list":
      return listOf(() => value(term.of));
    case "promise":
      return promiseOf(() => value(term.of));
    case "inexact":
    case "receiver":
      return union([value(term.of), INEXACT]);
    case "widened":
      return widen(value(term.of));
    case "shared":
      return share(value(term.of));
    case "unboxed":
      return unboxedOf(value(term.of));
    case "beforeFallback":
      return beforeFallback(value(term.of));
    case "without":
      return withoutKeys(value(term.of), term.keys);
    case "self":
      return across(value(term.of.expected ?? UNKNOWN_TERM), (type) => type.self?.());
    case "predicate":
    case "found":
      return OTHER;
    case "opaque":
      return OPAQUE;
    case "falsy":
      return FALSY;
    case "cast":
      // `(error as { code?: string }).code` is still the code of an error.
      if (isCaught(term.of)) return intersect([value(term.type), value(term.of)]);
      return withWrittenKeys(
        castValue(value(term.type), () => value(term.of)),
        () => value(term.of),
      );
    case "annotated":
      return value(resolved(term.annotation) ?? term.otherwise);
    case "deferred":
      return value(term.later.get() ?? { kind: "unknown" });
    case "defaulted":
      return defaultedValue(evaluator, term);
    case "parameter":
      return parameterValue(evaluator, term.of, term.index);
    case "expected":
      return parameterOf(value(term.call.callee), term.index, callOf(evaluator, term.call, bindings));
    case "result":
      return expectedResult(evaluator, term);
    case "compared":
      return soleShape(passedByLibrary(evaluator, term.of, term.by) ?? value(term.of))?.compares?.(term.by) ?? NOTHING;
    case "syntax":
      return evaluator.sources.syntax(term.form) ?? UNKNOWN;
    case "module":
      return moduleValue(evaluator, term);
    case "namespace":
      return [namespaceShape(evaluator, term.exports)];
    case "object":
      return objectShape(evaluator, term);
    case "array":
      return literalList(term, evaluator.later(term.items, bindings));
    case "function":
      return signaturesShape(evaluator, [term, ...(term.overloads ?? [])], bindings);
    case "class":
      return classShape(evaluator, term);
    case "instance":
      return instanceShape(evaluator, term.of, bindings, false);
    case "enum":
      return enumShape(typeScriptEnum(evaluator, term));
    case "interface":
      return interfaceShape(evaluator, term, bindings);
    case "mapped":
      return mappedShape(evaluator, term, bindings);
    case "conditional":
      return conditionalType(evaluator, term, bindings);
    case "asType":
      return across(value(term.of), (shape) => shape.asType?.([]));
    case "typeName":
      return typeNamed(evaluator, term, bindings);
    case "typeMember":
      return typeMember(qualifierOf(evaluator, term, bindings), term.name, evaluator.later(term.args, bindings));
    case "typeQuery":
      return queriedType(evaluator, term.of);
    case "template":
      return templateType(term.texts, term.parts.map(value));
    default:
      return value(term);
  }
}

export function callOf(evaluator: Evaluator, term: CallTerm, bindings: Bindings): Call {
  const { callee, args, typeArgs, spreads, givenName } = term;
  return {
    args: evaluator.later(args, bindings),
    typeArgs: evaluator.later(typeArgs, bindings),
    spreads,
    receiver: callee.kind === "member" ? () => evaluator.evaluate(callee.object, bindings) : undefined,
    rest: evaluator.later(term.rest, bindings),
    site: term,
    self: () => usageOf(evaluator, { uses: fileOf(term)?.selfUses, isExported: false }),
    result: () => usageOfResult(evaluator, term),
    givenName: givenName && { name: givenName.name, place: { path: givenName.file.path, start: givenName.start } },
  };
}

/** The file of a call that is given an object literal, which is where its methods are. */
function fileOf({ args }: CallTerm): SourceFile | undefined {
  return args.find((given) => given.kind === "object")?.file;
}

/** `saved() || "letter"` expects a string of `saved`. A type that allows none is wrong. */
function beforeFallback(value: Value): Value {
  const hasNoString = value.every(({ kind }) => kind === "other" || kind === "shape" || kind === "note");
  return hasNoString ? union([value, UNCHECKED]) : value;
}

const isArgument = (part: Term): boolean => wholeOf(part).kind === "expected";

/** Where an argument may be `Size | { [key]: Size }`, an object is the second. */
function containerOf(part: Term, value: Value): Value {
  const isEither = isArgument(part) && shapesOf(value).length > 0;
  return isEither ? value.filter(({ kind }) => kind !== "literal" && kind !== "members") : value;
}

function withoutKeys(value: Value, keys: string[]): Value {
  return value.map((atom) =>
    atom.kind === "shape"
      ? { ...atom, isSealed: false, get: (key) => (keys.includes(key) ? undefined : findProperty([atom], key)) }
      : atom,
  );
}

/** The `JSX` of `JSX.Element`. */
function qualifierOf(evaluator: Evaluator, { object, file }: TermOf<"typeMember">, bindings: Bindings): Value {
  const value = evaluator.evaluate(object, bindings);
  const isGlobal = object.kind === "name" && !object.variable && file?.isInstalled && isUnknown(value);
  return (isGlobal ? globalNamespace(evaluator, file, object.name) : undefined) ?? value;
}

function isCaught(term: Term): boolean {
  const source = term.kind === "name" ? term.variable?.writes[0] : undefined;
  return source?.kind === "syntax" && source.form.is === "caught";
}

function memberValue({ sources }: Evaluator, key: string, object: () => Value): Value {
  return sources.method(key, object) ?? propertyOf(object(), key);
}

function orDeclared(evaluator: Evaluator, term: Term, found: Value): Value {
  return evaluator.declaredSets?.apply(term, found) ?? found;
}

/** What the function around a `return` is meant to give. */
function expectedResult(evaluator: Evaluator, { of }: TermOf<"result">): Value {
  const { returns, whole = of.expected } = of.signature.get();
  const annotation = resolved(returns);
  if (annotation) return awaitedOf(evaluator.evaluate(annotation));
  return whole ? awaitedOf(resultOf(evaluator.evaluate(whole), ANY_CALL)) : UNKNOWN;
}
