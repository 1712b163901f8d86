import { once, type Lazy } from "../../../shared/lazy.js";
import { UNKNOWN_TERM } from "../../../summary/make-terms.js";
import type { Variable } from "../../../summary/scope.js";
import { resolveAnnotation } from "../../../summary/term-parts.js";
import type { ClassTerm, Term } from "../../../summary/terms.js";
import {
  ANY_CALL,
  findProperty,
  firstKnown,
  getCallResult,
  getParameter,
  getProperty,
  mapShapes,
  resolveThenable,
  widen,
  widenUntyped,
} from "../../values/operations.js";
import { LACKING, shape, UNCHECKED, UNKNOWN, type Shape } from "../../values/shape.js";
import { isOpen, soleLiteral, soleShape, union, type Value } from "../../values/value.js";
import type { Bindings, Evaluator } from "../evaluator.js";
import { markSettingVariable } from "../lone-constants.js";
import { assignedStatic } from "../parameters.js";
import { asType, bindTypes } from "../types.js";
import { addWritesToDocType, applyMethodCalls, escapes } from "../variables.js";
import { classKeyList, staticValue } from "./tables.js";

interface ClassSide {
  fields: Map<string, Variable>;
  base: Lazy<Value> | undefined;
  /** The interface of the class's name. */
  merged?: Lazy<Value> | undefined;
  bindings: Bindings;
  /** Whether no subclass can stand in for it. */
  isExact: boolean;
}

export function classShape(evaluator: Evaluator, term: ClassTerm): Value {
  const { base, typeParameters } = term;
  const { root } = evaluator;
  const side: ClassSide = {
    fields: term.statics,
    base: base && (() => applyMethodCalls(evaluator, evaluator.evaluate(base), term.boundTo)),
    bindings: root,
    isExact: false,
  };
  return shape({
    get: (key) =>
      (term.statics.has(key) ? undefined : staticValue(evaluator, term.boundTo, key)) ??
      getClassProperty(evaluator, term, side, key),
    keyList: once(() => classKeyList(term, term.statics, side.base?.(), true)),
    // Without type arguments, `new Box(x)` infers them: their defaults say nothing.
    construct: ({ typeArgs }) =>
      instanceShape(
        evaluator,
        term,
        typeArgs.length > 0 ? bindTypes(evaluator, typeParameters, typeArgs, root) : root,
        true,
      ),
    asType: (args) => instanceShape(evaluator, term, bindTypes(evaluator, typeParameters, args, root), false),
    parameter(index, call) {
      const declared = index === 0 ? getDeclaredClassArgument(evaluator, term) : undefined;
      if (declared) return declared;
      const constructor = term.fields.get("constructor");
      if (constructor) return getParameter(evaluator.variable(constructor), index, call);
      // The instance knows the base's type arguments. A base that is no class has only its own signatures.
      const inherited = getProperty(instanceShape(evaluator, term, root, true), "constructor");
      const isOwn = term.file.isDeclaration && side.base && !soleShape(side.base())?.asType;
      return getParameter(isOwn ? (side.base?.() ?? UNKNOWN) : inherited, index, call);
    },
    exportedNames: () =>
      [...term.statics.values()].flatMap(({ name, isMethod, isPrivate }) => (isMethod || isPrivate ? [] : [name])),
  });
}

export function instanceShape(evaluator: Evaluator, term: ClassTerm, bindings: Bindings, isExact: boolean): Value {
  const parent = term.base;
  const base = parent && once(() => baseInstance(evaluator, term, parent, bindings));
  const merged = term.merged && once(() => evaluator.evaluate(term.merged ?? UNKNOWN_TERM, bindings));
  const inherited = (operate: (base: Shape) => Value | undefined): Value | undefined =>
    firstKnown([merged, base].map((side) => side && mapShapes(side(), operate)));
  const { isDeclaration, isInstalled } = term.file;
  return shape({
    isOfPackage: isDeclaration && isInstalled,
    ...(isDeclaration && {
      element: () => inherited((one) => one.element?.()) ?? LACKING,
      parameter: (index, call) => (merged ? getParameter(merged(), index, call) : LACKING),
      call: (call) => (merged ? getCallResult(merged(), call) : LACKING),
      awaited() {
        return resolveThenable(this as Shape);
      },
    }),
    get: (key) =>
      (base && !term.file.isTypeScript ? getDeclaredClassArgument(evaluator, term, key) : undefined) ??
      getClassProperty(evaluator, term, { fields: term.fields, base, merged, bindings, isExact }, key),
    keyList: once(() => {
      const exactBase = parent && mapShapes(evaluator.evaluate(parent), (shape) => shape.construct?.(ANY_CALL));
      return classKeyList(term, term.fields, exactBase, isExact);
    }),
  });
}

function baseInstance(evaluator: Evaluator, term: ClassTerm, parent: Term, bindings: Bindings): Value {
  const typeArgs = evaluator.later(term.baseArgs(), bindings);
  const isGlobal = parent.kind === "name" && !parent.variable && term.file.isDeclaration;
  const builtIn = isGlobal ? evaluator.models.globalType(parent.name, typeArgs) : undefined;
  if (builtIn) return builtIn;
  // A mixin gives no class, but something that constructs.
  const classes = applyMethodCalls(evaluator, evaluator.evaluate(parent, bindings), term.boundTo).map((atom) =>
    atom.kind === "shape" && !atom.asType && term.file.isDeclaration
      ? { ...atom, asType: () => atom.construct?.({ ...ANY_CALL, typeArgs }) ?? UNKNOWN }
      : atom,
  );
  return asType(classes, typeArgs);
}

/** What `static propTypes` and its like say of a class's argument, or of the field that keeps it. */
function getDeclaredClassArgument(
  evaluator: Evaluator,
  { statics, boundTo }: ClassTerm,
  field?: string,
): Value | undefined {
  return evaluator.models.declaredArgument((key) => {
    const [written] = statics.get(key)?.writes ?? [];
    return written ? evaluator.evaluate(written) : boundTo && assignedStatic(evaluator, boundTo, key);
  }, field);
}

function getClassProperty(evaluator: Evaluator, term: ClassTerm, side: ClassSide, key: string): Value | undefined {
  const { base, merged, bindings } = side;
  const inherited = (): Value | undefined =>
    firstKnown([merged, base].map((from) => from && findProperty(from(), key)));
  const { isTypeScript, isDeclaration } = term.file;
  const field = side.fields.get(key);
  // A subclass may add the field. In a declaration file it counts as missing, so that the variants of a union can be
  // told apart.
  if (!field) return inherited() ?? (isDeclaration ? undefined : UNKNOWN);
  const annotation = resolveAnnotation(field.annotation);
  if (annotation) return addWritesToDocType(evaluator, field, evaluator.evaluate(annotation, bindings));

  if (!field.isMethod && !isTypeScript) {
    const declared = inherited();
    if (declared && !isOpen(declared) && field.writes.every(({ kind }) => kind !== "literal")) return declared;
  }
  const written = union(field.writes.map((write) => evaluator.evaluate(write, field.isMethod ? bindings : undefined)));
  if (!isTypeScript && (term.file.assignedProperties.has(key) || (term.setsAnyField && field.isMethod)))
    return union([widen(written), field.isMethod ? UNCHECKED : UNKNOWN]);
  if (field.isMethod && isDeclaration) return written;
  if (field.isMethod)
    return side.isExact || (term.boundTo && !escapes(evaluator, term.boundTo))
      ? written
      : widenForSubclasses(written, term);
  const literal = field.isConstant ? soleLiteral(written) : undefined;
  // `readonly kind = "circle"` has that one string as its type.
  return literal && field.writes.length === 1
    ? markSettingVariable(evaluator, field, [{ ...literal, declared: true, isInCode: false }])
    : widen(written, isTypeScript ? widen : widenUntyped);
}

/** A subclass may override the method, unless TypeScript limits it to the inferred union. */
function widenForSubclasses(member: Value, { file }: ClassTerm): Value {
  const loosen = (result: Value): Value =>
    file.isTypeScript && result.filter(({ kind }) => kind === "literal").length > 1 ? result : widen(result);
  return loosen(member).map((atom) =>
    atom.kind === "shape" && atom.call ? { ...atom, call: (call) => loosen(atom.call?.(call) ?? UNKNOWN) } : atom,
  );
}
