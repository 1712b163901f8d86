import { UNKNOWN_TERM } from "../../summary/make-terms.js";
import type { SourceFile } from "../../summary/scope.js";
import { getOutermostTerm, resolveAnnotation } from "../../summary/term-parts.js";
import type { CallTerm, Term, TermOf } from "../../summary/terms.js";
import type { Call } from "../values/call.js";
import { promiseValue } from "../values/containers.js";
import { enumShape } from "../values/enum-shape.js";
import { intersect } from "../values/intersect.js";
import { listValue, literalList } from "../values/lists.js";
import {
  ANY_CALL,
  awaitValue,
  findProperty,
  getCallResult,
  getElement,
  getKeys,
  getOwnKeys,
  getParameter,
  getProperty,
  indexValue,
  mapCapableShapes,
  mapShapes,
  markShared,
  unboxValue,
  widen,
} from "../values/operations.js";
import { INEXACT, NOTHING, OPAQUE, OTHER, UNCHECKED, UNKNOWN } from "../values/shape.js";
import { stringifyValue } from "../values/text.js";
import { getShapes, isUnknown, soleShape, union, type Value } from "../values/value.js";
import { conditionalType } from "./conditional-types.js";
import type { Bindings, Evaluator } from "./evaluator.js";
import { defaultedValue, getLibraryArgument, parameterValue } from "./parameters.js";
import { globalNamespace } from "./shapes/blocks.js";
import { classShape, instanceShape } from "./shapes/classes.js";
import { typeScriptEnum } from "./shapes/enums.js";
import { signaturesShape } from "./shapes/functions.js";
import { interfaceShape, mappedShape } from "./shapes/interfaces.js";
import { moduleValue, namespaceShape } from "./shapes/modules.js";
import { objectShape } from "./shapes/objects.js";
import { withWrittenKeys } from "./shapes/tables.js";
import {
  castValue,
  getPickedLiterals,
  indexedType,
  queriedType,
  resolveTypeName,
  templateType,
  typeMember,
} from "./types.js";
import { getResultUsage, getUsage } from "./usage.js";
import { nameValue } from "./variables.js";

const FALSY: Value = [{ kind: "stray", value: "" }];

/** One line for each kind of term, but for the constants, which the evaluator answers itself. */
export function computeTerm(evaluator: Evaluator, term: Term, bindings: Bindings): Value {
  const value = (part: Term): Value => evaluator.evaluate(part, bindings);
  switch (term.kind) {
    case "name":
      return applyDeclaredSet(evaluator, term, nameValue(evaluator, term));
    case "member":
      return applyDeclaredSet(
        evaluator,
        term,
        getLibraryArgument(evaluator, term.object, term.key) ??
          memberValue(evaluator, term.key, () => value(term.object)),
      );
    case "index": {
      const object = getContainer(term, value(term.object));
      return term.isType
        ? indexedType(object, getPickedLiterals(evaluator, value(term.key)))
        : indexValue(object, value(term.key));
    }
    case "call": {
      const call = createCall(evaluator, term, bindings);
      const callee = value(term.callee);
      return term.isNew ? mapShapes(callee, (shape) => shape.construct?.(call)) : getCallResult(callee, call);
    }
    case "union":
      return union(term.parts.map(value));
    case "intersection":
      return intersect(term.parts.map(value));
    case "element":
      // If the parameter is `Size | Size[]` and a list is passed, use the `Size[]`.
      return isArgument(term)
        ? mapCapableShapes(value(term.of), (list) => list.element?.())
        : getElement(value(term.of));
    case "awaited":
      return awaitValue(value(term.of));
    case "text":
      return stringifyValue(value(term.of));
    case "keyof":
      return getKeys(value(term.of));
    case "ownKeys":
      return listValue(() => getOwnKeys(value(term.of)));
    case "list":
      return listValue(() => value(term.of));
    case "promise":
      return promiseValue(() => value(term.of));
    case "inexact":
    case "receiver":
      return union([value(term.of), INEXACT]);
    case "widened":
      return widen(value(term.of));
    case "shared":
      return markShared(value(term.of));
    case "unboxed":
      return unboxValue(value(term.of));
    case "beforeFallback":
      return beforeFallback(value(term.of));
    case "without":
      return withoutKeys(value(term.of), term.keys);
    case "self":
      return mapShapes(value(term.of.expected ?? UNKNOWN_TERM), (type) => type.self?.());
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
      return value(resolveAnnotation(term.annotation) ?? term.otherwise);
    case "deferred":
      return value(term.resolve() ?? { kind: "unknown" });
    case "defaulted":
      return defaultedValue(evaluator, term);
    case "parameter":
      return parameterValue(evaluator, term.of, term.index);
    case "expected":
      return getParameter(value(term.call.callee), term.index, createCall(evaluator, term.call, bindings));
    case "result":
      return expectedResult(evaluator, term);
    case "compared":
      return (
        soleShape(getLibraryArgument(evaluator, term.of, term.by) ?? value(term.of))?.compares?.(term.by) ?? NOTHING
      );
    case "syntax":
      return evaluator.models.syntax(term.form) ?? UNKNOWN;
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
      return mapShapes(value(term.of), (shape) => shape.asType?.([]));
    case "typeName":
      return resolveTypeName(evaluator, term, bindings);
    case "typeMember":
      return typeMember(getQualifier(evaluator, term, bindings), term.name, evaluator.later(term.args, bindings));
    case "typeQuery":
      return queriedType(evaluator, term.of);
    case "template":
      return templateType(term.texts, term.parts.map(value));
    default:
      return value(term);
  }
}

export function createCall(evaluator: Evaluator, term: CallTerm, bindings: Bindings): Call {
  const { callee, args, typeArgs, spreads, givenName } = term;
  return {
    args: evaluator.later(args, bindings),
    typeArgs: evaluator.later(typeArgs, bindings),
    spreads,
    receiver: callee.kind === "member" ? () => evaluator.evaluate(callee.object, bindings) : undefined,
    rest: evaluator.later(term.rest, bindings),
    site: term,
    self: () => getUsage(evaluator, { uses: getCallFile(term)?.selfUses, isExported: false }),
    result: () => getResultUsage(evaluator, term),
    givenName: givenName && { name: givenName.name, place: { path: givenName.file.path, start: givenName.start } },
  };
}

/** The file of a call that is given an object literal, which is where its methods are. */
function getCallFile({ args }: CallTerm): SourceFile | undefined {
  return args.find((given) => given.kind === "object")?.file;
}

/** In `saved() || "letter"`, `saved` is expected to give a string. If its type allows none, the type is wrong. */
function beforeFallback(value: Value): Value {
  const hasNoString = value.every(({ kind }) => kind === "other" || kind === "shape" || kind === "note");
  return hasNoString ? union([value, UNCHECKED]) : value;
}

const isArgument = (part: Term): boolean => getOutermostTerm(part).kind === "expected";

/** If the parameter is `Size | { [key]: Size }` and an object is passed, use the object type. */
function getContainer(part: Term, value: Value): Value {
  const isEither = isArgument(part) && getShapes(value).length > 0;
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
function getQualifier(evaluator: Evaluator, { object, file }: TermOf<"typeMember">, bindings: Bindings): Value {
  const value = evaluator.evaluate(object, bindings);
  const isGlobal = object.kind === "name" && !object.variable && file?.isInstalled && isUnknown(value);
  return (isGlobal ? globalNamespace(evaluator, file, object.name) : undefined) ?? value;
}

function isCaught(term: Term): boolean {
  const source = term.kind === "name" ? term.variable?.writes[0] : undefined;
  return source?.kind === "syntax" && source.form.is === "caught";
}

function memberValue({ models }: Evaluator, key: string, object: () => Value): Value {
  return models.method(key, object) ?? getProperty(object(), key);
}

function applyDeclaredSet(evaluator: Evaluator, term: Term, found: Value): Value {
  return evaluator.declaredSets?.apply(term, found) ?? found;
}

/** What the function around a `return` is meant to give. */
function expectedResult(evaluator: Evaluator, { of }: TermOf<"result">): Value {
  const { returns, whole = of.expected } = of.signature();
  const annotation = resolveAnnotation(returns);
  if (annotation) return awaitValue(evaluator.evaluate(annotation));
  return whole ? awaitValue(getCallResult(evaluator.evaluate(whole), ANY_CALL)) : UNKNOWN;
}
