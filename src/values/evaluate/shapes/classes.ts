import { once, type Lazy } from "../../../shared/lazy.js";
import { across, ANY_CALL, findProperty, parameterOf, widen, widenUntyped } from "../../model/operations.js";
import { shape, UNCHECKED, UNKNOWN } from "../../model/shape.js";
import { isOpen, soleLiteral, union, type Value } from "../../model/value.js";
import type { Variable } from "../../summary/scope.js";
import { resolved } from "../../summary/term-parts.js";
import type { ClassTerm } from "../../summary/terms.js";
import type { Bindings, Evaluator } from "../evaluator.js";
import { noteSettingInVariable } from "../lone-constants.js";
import { assignedStatic } from "../parameters.js";
import { asType, bindTypes } from "../types.js";
import { beyondComment, configured, escapes } from "../variables.js";
import { classVocabulary, staticValue } from "./tables.js";

interface Side {
  fields: Map<string, Variable>;
  base: Lazy<Value> | undefined;
  bindings: Bindings;
  /** Whether no subclass can stand in for it. */
  isExact: boolean;
}

export function classShape(evaluator: Evaluator, term: ClassTerm): Value {
  const { base, typeParameters } = term;
  const { root } = evaluator;
  const side: Side = {
    fields: term.statics,
    base: base && (() => configured(evaluator, evaluator.evaluate(base), term.holder)),
    bindings: root,
    isExact: false,
  };
  return shape({
    get: (key) =>
      (term.statics.has(key) ? undefined : staticValue(evaluator, term.holder, key)) ??
      propertyOfSide(evaluator, term, side, key),
    vocabulary: once(() => classVocabulary(term, term.statics, side.base?.(), true)),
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
      const declared = index === 0 ? argumentOfClass(evaluator, term) : undefined;
      if (declared) return declared;
      const constructor = term.fields.get("constructor");
      return constructor ? parameterOf(evaluator.variable(constructor), index, call) : UNKNOWN;
    },
    exportedNames: () =>
      [...term.statics.values()].flatMap(({ name, isMethod, isPrivate }) => (isMethod || isPrivate ? [] : [name])),
  });
}

export function instanceShape(evaluator: Evaluator, term: ClassTerm, bindings: Bindings, isExact: boolean): Value {
  const parent = term.base;
  const base =
    parent &&
    once(() =>
      asType(
        configured(evaluator, evaluator.evaluate(parent), term.holder),
        evaluator.later(term.baseArgs(), bindings),
      ),
    );
  return shape({
    get: (key) =>
      (base && !term.file.isTypeScript ? argumentOfClass(evaluator, term, key) : undefined) ??
      propertyOfSide(evaluator, term, { fields: term.fields, base, bindings, isExact }, key),
    vocabulary: once(() => {
      const exactBase = parent && across(evaluator.evaluate(parent), (shape) => shape.construct?.(ANY_CALL));
      return classVocabulary(term, term.fields, exactBase, isExact);
    }),
  });
}

/** What `static propTypes` and its like say of a class's argument, or of the field that keeps it. */
function argumentOfClass(evaluator: Evaluator, { statics, holder }: ClassTerm, field?: string): Value | undefined {
  return evaluator.sources.declaredArgument((key) => {
    const [written] = statics.get(key)?.writes ?? [];
    return written ? evaluator.evaluate(written) : holder && assignedStatic(evaluator, holder, key);
  }, field);
}

function propertyOfSide(evaluator: Evaluator, term: ClassTerm, side: Side, key: string): Value | undefined {
  const { base, bindings } = side;
  const inherited = (): Value | undefined => base && findProperty(base(), key);
  const { isTypeScript } = term.file;
  const field = side.fields.get(key);
  // A subclass may have it.
  if (!field) return inherited() ?? UNKNOWN;
  const annotation = resolved(field.annotation);
  if (annotation) return beyondComment(evaluator, field, evaluator.evaluate(annotation, bindings));

  if (!field.isMethod && !isTypeScript) {
    const declared = inherited();
    if (declared && !isOpen(declared) && field.writes.every(({ kind }) => kind !== "literal")) return declared;
  }
  const written = union(field.writes.map((write) => evaluator.evaluate(write, field.isMethod ? bindings : undefined)));
  if (!isTypeScript && (term.file.assignedProperties.has(key) || (term.setsAnyField && field.isMethod)))
    return union([widen(written), field.isMethod ? UNCHECKED : UNKNOWN]);
  if (field.isMethod)
    return side.isExact || (term.holder && !escapes(evaluator, term.holder)) ? written : overridable(written, term);
  const literal = field.isConstant ? soleLiteral(written) : undefined;
  // `readonly kind = "circle"` has that one string as its type.
  return literal && field.writes.length === 1
    ? noteSettingInVariable(evaluator, field, [{ ...literal, declared: true, isInCode: false }])
    : widen(written, isTypeScript ? widen : widenUntyped);
}

/** A subclass may answer otherwise, unless TypeScript holds it to the union that it infers. */
function overridable(member: Value, { file }: ClassTerm): Value {
  const loosen = (result: Value): Value =>
    file.isTypeScript && result.filter(({ kind }) => kind === "literal").length > 1 ? result : widen(result);
  return loosen(member).map((atom) =>
    atom.kind === "shape" && atom.call ? { ...atom, call: (call) => loosen(atom.call?.(call) ?? UNKNOWN) } : atom,
  );
}
