import { literalsOf, onlyMembers } from "../model/enum.js";
import { share } from "../model/operations.js";
import { ERASED, isOpen, NOTHING, shapesOf, soleShape, UNCHECKED, union, UNKNOWN, type Value } from "../model/value.js";
import type { Variable } from "../summary/scope.js";
import { resolved, type NameTerm, type Term } from "../summary/terms.js";
import type { Evaluator } from "./evaluator.js";
import { withNamespace } from "./shapes/modules.js";
import { callOf } from "./terms.js";

export function nameValue(evaluator: Evaluator, term: NameTerm): Value {
  const { variable } = term;
  if (!variable) return evaluator.sources.global(term.name) ?? UNKNOWN;
  const value = evaluator.variable(variable);
  // Where a set is declared, that one counts and not the narrowed one.
  const mayLearn = variable.guards && (isOpen(value) || shapesOf(value).length > 1);
  const vouched = mayLearn ? guardedValue(evaluator, variable, term.start) : undefined;
  return !vouched ? value : isOpen(value) ? vouched : union([value, vouched]);
}

/** After `assertMember(Color, x)`, while nothing can write to `x`. */
function guardedValue(evaluator: Evaluator, variable: Variable, offset: number): Value | undefined {
  if (variable.writes.length > 1) return undefined;
  for (const { call, start, end, needs } of variable.guards ?? []) {
    if (offset < start || offset >= end) continue;
    const vouched = soleShape(evaluator.evaluate(call.callee))?.vouches?.(
      callOf(evaluator, call, evaluator.root),
      needs,
    );
    if (vouched && !isOpen(vouched)) return vouched;
  }
  return undefined;
}

export function computeVariable(evaluator: Evaluator, variable: Variable): Value {
  const annotation = resolved(variable.annotation);
  let value = annotation ? annotatedValue(evaluator, variable, annotation) : writtenValue(evaluator, variable);
  if (escapes(evaluator, variable)) value = share(value);
  // No type keeps other strings out of a list that JavaScript adds to.
  const mayGrow = variable.isMutated && !annotation && !variable.file.isTypeScript;
  if (mayGrow && shapesOf(value).some((shape) => shape.element)) value = union([value, UNCHECKED]);
  return variable.isErased ? union([value, ERASED]) : value;
}

/** Whether code that is not followed gets hold of a variable's value. */
export function escapes({ sources }: Evaluator, variable: Variable): boolean {
  return variable.escapes || (variable.passedTo?.some((name) => !sources.readers.has(name)) ?? false);
}

function writtenValue(evaluator: Evaluator, variable: Variable): Value {
  // `state = done ? "over" : state` adds nothing by its second half.
  const writes = alternatives(variable.writes).filter((term) => term.kind !== "name" || term.variable !== variable);
  const namespace = writes.length > 1 ? writes.find(({ kind }) => kind === "namespace") : undefined;
  const value = union(writes.map((term) => (term === namespace ? NOTHING : evaluator.evaluate(term))));
  return namespace ? withNamespace(value, evaluator.evaluate(namespace)) : value;
}

export function alternatives(terms: readonly Term[]): readonly Term[] {
  if (!terms.some(({ kind }) => kind === "union")) return terms;
  return terms.flatMap((term) => (term.kind === "union" ? alternatives(term.parts) : [term]));
}

function annotatedValue(evaluator: Evaluator, variable: Variable, annotation: Term): Value {
  const declared = evaluator.evaluate(annotation);
  if (isOpen(declared)) {
    const written = writtenValue(evaluator, variable);
    // `const extension: string = path.extname(file)` is no less an extension.
    const isPlatform =
      written.length > 0 &&
      written.every((atom) => atom.kind === "platform" || (atom.kind === "shape" && atom.isPlatform));
    return isPlatform ? written : union([declared, onlyMembers(written)]);
  }
  return beyondComment(evaluator, variable, declared);
}

function callsStringMethod(term: Term): boolean {
  return term.kind === "call" && term.callee.kind === "member" && term.callee.key in String.prototype;
}

/** Nothing holds JavaScript to its comments, so the strings that it plainly writes count too. */
export function beyondComment(evaluator: Evaluator, variable: Variable, declared: Value): Value {
  if (variable.file.isTypeScript || isOpen(declared) || shapesOf(declared).length > 0) return declared;
  const writes = alternatives(variable.writes).map((term) => (term.kind === "defaulted" ? term.fallback : term));
  // `method = method.toLowerCase()`
  if (writes.slice(1).some(callsStringMethod)) return UNCHECKED;
  if (writes.every(({ kind }) => kind !== "literal")) return declared;
  const allowed = new Set(literalsOf(declared).map(({ value }) => value));
  return union([
    declared,
    ...writes.map((term) => (term.kind === "literal" && !allowed.has(term.value) ? evaluator.evaluate(term) : NOTHING)),
  ]);
}
