import { once } from "../../../shared/lazy.js";
import { argument, type Call } from "../../model/call.js";
import { promiseOf } from "../../model/containers.js";
import { literalsOf } from "../../model/enum.js";
import { elementOf, parameterOf, propertyOf, resultOf, widen } from "../../model/operations.js";
import { EXTENSIBLE, INEXACT, NOTHING, shape, UNKNOWN } from "../../model/shape.js";
import { isOpen, soleShape, union, type Value } from "../../model/value.js";
import { step } from "../../model/work.js";
import type { TypeDeclaration } from "../../summary/scope.js";
import { resolved } from "../../summary/term-parts.js";
import type { FunctionTerm, Term } from "../../summary/terms.js";
import type { Bindings, Evaluator } from "../evaluator.js";
import { declaredArgument } from "../parameters.js";
import { callOf } from "../terms.js";
import { bindTypes, boundOf } from "../types.js";
import { usageOf } from "../usage.js";
import { alternatives } from "../variables.js";
import { functionVocabulary, keysBuiltBy, staticValue, tableBuiltBy } from "./tables.js";

export function functionShape(evaluator: Evaluator, term: FunctionTerm, outer: Bindings): Value {
  function bindingsFor(call: Call | undefined): Bindings {
    if (!call) return outer;
    if (call.typeArgs.length > 0) return bindTypes(evaluator, term.typeParameters, call.typeArgs, outer);
    return outer.with(
      term.typeParameters.map((parameter) => {
        const value = once(() => inferType(term, parameter, call) ?? boundOf(evaluator, parameter, outer));
        return [parameter, value];
      }),
    );
  }

  return shape({
    isLocal: term.holder !== undefined && term.file.path === evaluator.project.currentPath,
    arity: term.arity.most,
    usage: (index) => usageOf(evaluator, index === "this" ? term.self : term.parameters?.[index]),
    accepts: () => acceptedBy(evaluator, term),
    builds: () => keysBuiltBy(evaluator, term),
    get: (key) => staticValue(evaluator, term.holder, key) ?? UNKNOWN,
    vocabulary: once(() => functionVocabulary(term)),
    call(call) {
      const { returns, whole } = term.signature();
      const table = tableBuiltBy(evaluator, term, call);
      if (table) return table;
      const annotation = resolved(returns);
      if (annotation) return fits(term, call) ? evaluator.evaluate(annotation, bindingsFor(call)) : INEXACT;
      if (whole) return resultOf(evaluator.evaluate(whole), call);
      return term.isAsync ? promiseOf(() => returnedValue(evaluator, term)) : returnedValue(evaluator, term);
    },
    vouches(call, needs) {
      const annotation = resolved(term.signature().returns);
      const isAboutIt = annotation?.kind === "predicate" && annotation.needs === needs && call.args.length === 1;
      if (isAboutIt) return evaluator.evaluate(annotation.type, bindingsFor(call));
      return needs === "true" && call.args.length === 1 ? acceptedBy(evaluator, term) : undefined;
    },
    parameter(index, call) {
      const { parameters, whole } = term.signature();
      if (whole) return parameterOf(evaluator.evaluate(whole), index, call);
      if (call && !fits(term, call)) return NOTHING;
      const isRest = term.restAt !== undefined && index >= term.restAt;
      const annotation = resolved(parameters[isRest ? (term.restAt ?? 0) : index]);
      if (!annotation) return (index === 0 && declaredArgument(evaluator, term.holder)) || UNKNOWN;
      const value = evaluator.evaluate(annotation, bindingsFor(call));
      const expected = isRest ? propertyOf(value, String(index - (term.restAt ?? 0))) : value;
      // A library's types are often narrower than what it takes.
      return term.file.isDeclaration && literalsOf(expected).length > 0 ? union([expected, EXTENSIBLE]) : expected;
    },
  });
}

/** `(size) => SIZES.includes(size)` */
function acceptedBy(evaluator: Evaluator, of: FunctionTerm): Value | undefined {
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
  return step(() =>
    soleShape(evaluator.evaluate(call.callee))?.vouches?.(callOf(evaluator, call, evaluator.root), "true"),
  );
}

/** Whether an overload takes this many arguments. */
function fits({ isOverload, arity }: FunctionTerm, { args, spreads }: Call): boolean {
  return !isOverload || spreads || (args.length >= arity.least && args.length <= arity.most);
}

function returnedValue(evaluator: Evaluator, of: FunctionTerm): Value {
  const { results, holder } = of;
  if (!results) return UNKNOWN;
  const isRecursion = (term: Term): boolean =>
    term.kind === "call" && term.callee.kind === "name" && holder !== undefined && term.callee.variable === holder;
  return union(alternatives(results).flatMap((term) => (isRecursion(term) ? [] : [evaluator.evaluate(term)])));
}

/** Infers `T` from arguments of type `T` or `T[]`, unless another argument may make it wider. */
function inferType(term: FunctionTerm, parameter: TypeDeclaration, call: Call): Value | undefined {
  if (call.spreads || term.restAt !== undefined) return undefined;
  const isIt = (type: Term): boolean => type.kind === "typeName" && type.name === parameter.name;
  const found: Value[] = [];
  for (const [index, annotation] of term.signature().parameters.slice(0, call.args.length).entries()) {
    for (const type of alternatives([resolved(annotation) ?? { kind: "unknown" }])) {
      if (isIt(type)) found.push(argument(call, index));
      else if (type.kind === "list" && isIt(type.of)) found.push(elementOf(argument(call, index)));
      else if (mayWiden(type, isIt)) return undefined;
    }
  }
  const value = widen(union(found));
  return isOpen(value) && parameter.constraint ? undefined : value;
}

function mayWiden(type: Term, isIt: (type: Term) => boolean): boolean {
  if (type.kind === "typeName") return isIt(type) || type.args.length > 0;
  if (type.kind === "function") return mayWiden(resolved(type.signature().returns) ?? { kind: "unknown" }, isIt);
  return !["unknown", "nothing", "string", "other", "literal"].includes(type.kind);
}
