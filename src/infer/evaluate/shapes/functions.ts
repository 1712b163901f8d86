import { once } from "../../../shared/lazy.js";
import type { TypeDeclaration } from "../../../summary/scope.js";
import { resolveAnnotation } from "../../../summary/term-parts.js";
import type { FunctionTerm, Term } from "../../../summary/terms.js";
import { countStep } from "../../values/budget.js";
import { getArgument, type Call } from "../../values/call.js";
import { promiseValue } from "../../values/containers.js";
import { getLiterals } from "../../values/enum.js";
import { getCallResult, getParameter, getProperty, markShared, widenUntyped } from "../../values/operations.js";
import { overloadedFunction } from "../../values/overloads.js";
import { EXTENSIBLE, LACKING, NOTHING, UNKNOWN, type Shape } from "../../values/shape.js";
import { isUnknown, soleShape, union, type Value } from "../../values/value.js";
import type { Bindings, Evaluator } from "../evaluator.js";
import { inferFromCall, inferLiteralsFromCall } from "../inference.js";
import { declaredArgument } from "../parameters.js";
import { createCall } from "../terms.js";
import { bindTypes, getBound } from "../types.js";
import { getUsage } from "../usage.js";
import { flattenUnions } from "../variables.js";
import { relayedArgument } from "../wrappers.js";
import { functionKeyList, getBuiltKeys, getBuiltTable, staticValue } from "./tables.js";

/** A function, given all its signatures. */
export function signaturesShape(evaluator: Evaluator, terms: FunctionTerm[], outer: Bindings): Value {
  return overloadedFunction(
    terms.map((term) => ({ signature: functionShape(evaluator, term, outer), arity: term.arity })),
  );
}

function functionShape(evaluator: Evaluator, term: FunctionTerm, outer: Bindings): Shape {
  function getBindings(call: Call | undefined): Bindings {
    if (!call) return outer;
    if (call.typeArgs.length > 0) return bindTypes(evaluator, term.typeParameters, call.typeArgs, outer);
    const bindings: Bindings = outer.with(
      term.typeParameters.map((parameter) => [parameter, once(() => typeOfCall(parameter, call, bindings))]),
    );
    return bindings;
  }

  function typeOfCall(parameter: TypeDeclaration, call: Call, bindings: Bindings): Value {
    const { isDeclaration } = term.file;
    const inferred = inferFromCall(term, parameter, call);
    if (inferred === NOTHING && isDeclaration && parameter.fallback)
      return evaluator.evaluate(parameter.fallback, bindings);
    const type = inferred?.length ? inferred : getBound(evaluator, parameter, outer);
    if (!isDeclaration || !parameter.constraint) return type;
    // A copy, since `picks` is keyed by identity.
    const own = [...type];
    evaluator.picks.set(
      own,
      once(() => inferLiteralsFromCall(term, parameter, call)),
    );
    return own;
  }

  const isOnlyType = !term.hasBody && !term.boundTo;
  return {
    kind: "shape",
    isLocal: term.boundTo !== undefined && term.file.path === evaluator.graph.currentPath,
    arity: term.arity.most,
    usage: (index) => getUsage(evaluator, index === "this" ? term.self : term.parameters?.[index]),
    accepts: () => getGuardedValue(evaluator, term),
    builds: () => getBuiltKeys(evaluator, term),
    get: (key) =>
      staticValue(evaluator, term.boundTo, key) ?? (isOnlyType && !(key in Function.prototype) ? undefined : UNKNOWN),
    ...(isOnlyType && term.file.isDeclaration && { element: () => LACKING }),
    ...(term.hasBody && !term.file.isInstalled && { relays: (index, at) => relayedArgument(term, index, at) }),
    keyList: once(() => functionKeyList(term)),
    call(call) {
      const { returns, whole } = term.signature();
      const table = getBuiltTable(evaluator, term, call);
      if (table) return table;
      const annotation = resolveAnnotation(returns);
      if (annotation?.kind === "receiver" && call.receiver) return call.receiver();
      if (annotation) return evaluator.evaluate(annotation, getBindings(call));
      if (whole) return getCallResult(evaluator.evaluate(whole), call);
      const returned = (): Value => returnedValue(evaluator, term, call);
      return term.isAsync ? promiseValue(returned) : returned();
    },
    narrows(call, needs) {
      const annotation = resolveAnnotation(term.signature().returns);
      const isAboutIt = annotation?.kind === "predicate" && annotation.needs === needs && call.args.length === 1;
      if (isAboutIt) return evaluator.evaluate(annotation.type, getBindings(call));
      return needs === "true" && call.args.length === 1 ? getGuardedValue(evaluator, term) : undefined;
    },
    parameter(index, call) {
      const { parameters, whole } = term.signature();
      if (whole) return getParameter(evaluator.evaluate(whole), index, call);
      const isRest = term.restAt !== undefined && index >= term.restAt;
      const annotation = resolveAnnotation(parameters[isRest ? (term.restAt ?? 0) : index]);
      if (!annotation) return (index === 0 && declaredArgument(evaluator, term.boundTo)) || UNKNOWN;
      const value = evaluator.evaluate(annotation, getBindings(call));
      const expected = isRest ? getProperty(value, String(index - (term.restAt ?? 0))) : value;
      // A library's types are often narrower than what it takes.
      return term.file.isDeclaration && getLiterals(expected).length > 0 ? union([expected, EXTENSIBLE]) : expected;
    },
  };
}

/** `(size) => SIZES.includes(size)` */
function getGuardedValue(evaluator: Evaluator, of: FunctionTerm): Value | undefined {
  const [result, another] = of.results ?? [];
  const call = result?.kind === "found" ? result.call : result;
  if (
    another ||
    call?.kind !== "call" ||
    (call === result && call.callee.kind === "member" && call.callee.key === "indexOf")
  )
    return undefined;
  const [asked, ...rewrites] = (call.args[0]?.kind === "name" && call.args[0].variable?.writes) || [];
  if (asked?.kind !== "parameter" || asked.of !== of || asked.index !== 0 || rewrites.length > 0) return undefined;
  return countStep(() =>
    soleShape(evaluator.evaluate(call.callee))?.narrows?.(createCall(evaluator, call, evaluator.root), "true"),
  );
}

function returnedValue(evaluator: Evaluator, of: FunctionTerm, call: Call): Value {
  const { results, boundTo } = of;
  if (!results) return UNKNOWN;
  const isRecursion = (term: Term): boolean =>
    term.kind === "call" && term.callee.kind === "name" && boundTo !== undefined && term.callee.variable === boundTo;
  const getValue = (term: Term): Value => {
    const value = evaluator.evaluate(term);
    return (isUnknown(value) ? selectedValue(evaluator, term, of, call) : undefined) ?? value;
  };
  return union(flattenUnions(results).flatMap((term) => (isRecursion(term) ? [] : [getValue(term)])));
}

/** `(state) => state.posts.status` gives a part of whatever this call passes. */
function selectedValue(evaluator: Evaluator, term: Term, of: FunctionTerm, call: Call): Value | undefined {
  if (term.kind === "parameter")
    return term.of === of && term.index !== of.restAt
      ? markShared(getArgument(call, term.index), widenUntyped)
      : undefined;
  if (term.kind === "member") {
    const object = selectedValue(evaluator, term.object, of, call);
    return object && getProperty(object, term.key);
  }
  const variable = term.kind === "name" ? term.variable : undefined;
  const [source, another] = variable?.writes ?? [];
  if (!variable || !source || another || variable.isMutated || variable.passedTo) return undefined;
  return countStep(() => selectedValue(evaluator, source, of, call));
}
