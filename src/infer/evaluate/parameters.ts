import { UNKNOWN_TERM } from "../../summary/make-terms.js";
import { looksLikeMember } from "../../summary/name-hints.js";
import { Variable } from "../../summary/scope.js";
import { resolveAnnotation } from "../../summary/term-parts.js";
import type { FunctionTerm, NameTerm, Term, TermOf } from "../../summary/terms.js";
import { getArgument } from "../values/call.js";
import { getEnum, getLiterals } from "../values/enum.js";
import { tupleValue } from "../values/lists.js";
import { widen } from "../values/operations.js";
import { NOTHING, UNKNOWN } from "../values/shape.js";
import { isOpen, isUnknown, soleLiteral, union, type Atom, type Value } from "../values/value.js";
import type { Evaluator } from "./evaluator.js";
import { getContextualParameter, getHandlerParameter } from "./wrappers.js";

/** A parameter without an annotation: what the function's position, or else its callers, give it. */
export function parameterValue(evaluator: Evaluator, of: FunctionTerm, index: number): Value {
  const followed = evaluator.followedCall?.of === of ? evaluator.followedCall.call : undefined;
  if (index === of.restAt) return followed && !followed.spreads ? tupleValue(followed.args.slice(index)) : UNKNOWN;
  if (followed) return getArgument(followed, index);
  const declared = index === 0 ? declaredArgument(evaluator, of.boundTo) : undefined;
  if (declared) return declared;
  const context = of.signature().whole ?? of.expected;
  if (context) {
    const given = getContextualParameter(evaluator, context, index);
    // A method of a component's options, which its template names.
    const named = context.kind === "member" && isUnknown(given) ? of.file.passedAs?.get(context.key) : undefined;
    return named ? getHandlerParameter(evaluator, named, index) : given;
  }
  const { boundTo, member } = of;
  if (member) return getHandlerParameter(evaluator, member.of.passedAs.get(member.key) ?? [], index);
  const uses = boundTo?.uses?.filter(({ role, calledBy }) => role === undefined || calledBy);
  if (!boundTo || !uses?.length) return UNKNOWN;
  const given = boundTo.isExported || resolveAnnotation(of.signature().parameters[index]) ? [UNKNOWN] : [];
  let isClosed = given.length === 0;
  for (const use of uses) {
    // Once it is open, only a member can add to what is known.
    if (!isClosed && use.calledBy && !looksLikeMember(use.calledBy.args[index] ?? UNKNOWN_TERM)) continue;
    const value = getPassedValue(evaluator, use, index);
    given.push(value);
    isClosed &&= !isOpen(value);
  }
  // If no caller passes the argument, the parameter is unknown. Its default is not its only value.
  const value = union(given);
  return value.length === 0 ? UNKNOWN : value;
}

/** A property of the first parameter, for a function that a library finds by convention and calls. */
export function getLibraryArgument({ models, graph }: Evaluator, object: Term, key: string): Value | undefined {
  const source = object.kind === "name" ? object.variable?.writes[0] : object;
  const passed = source?.kind === "annotated" ? source.otherwise : source;
  if (passed?.kind !== "parameter" || passed.index > 0 || passed.of.file.path !== graph.currentPath) return undefined;
  return models.ofFirstParameter(key, passed.of);
}

/** What `Chip.propTypes = …` says of the argument of `Chip`. */
export function declaredArgument(evaluator: Evaluator, boundTo: Variable | undefined): Value | undefined {
  return boundTo && evaluator.models.declaredArgument((key) => assignedStatic(evaluator, boundTo, key));
}

/** What the file assigns to a property of a function or a class. */
export function assignedStatic(evaluator: Evaluator, boundTo: Variable, key: string): Value | undefined {
  const assigned = getStaticAssignments(boundTo).flatMap(([name, value]) =>
    name === key ? [evaluator.evaluate(value)] : [],
  );
  return assigned.length > 0 ? union(assigned) : undefined;
}

/** Each `name.key = value` of a function's or a class's own file. */
export function getStaticAssignments({ uses = [] }: Variable): [key: string, value: Term][] {
  return uses.flatMap(({ path, usage }): [string, Term][] =>
    path?.kind === "member" && path.object.kind === "name" && typeof usage === "object" && usage.kind === "assigned"
      ? [[path.key, usage.value]]
      : [],
  );
}

function getPassedValue(evaluator: Evaluator, { calledBy, expected }: NameTerm, index: number): Value {
  if (!calledBy) {
    const given = expected ? getContextualParameter(evaluator, expected, index) : UNKNOWN;
    return given.some((atom) => atom.kind === "literal" && !atom.declared)
      ? union(given.map(generalizeArgument))
      : given;
  }
  const passed = calledBy.args[index];
  if (!passed) return calledBy.spreads ? UNKNOWN : NOTHING;
  return union(evaluator.evaluate(passed).map(generalizeArgument));
}

/**
 * A helper may handle strings that no caller passes yet, so a raw string makes it unknown. A member stands for its
 * whole enum.
 */
function generalizeArgument(atom: Atom): Value {
  if (atom.kind === "literal") {
    const source = getEnum(atom);
    return source ? [{ kind: "members", enum: source }] : UNKNOWN;
  }
  const isTelling =
    atom.kind === "shape"
      ? atom.isPlatform === true || atom.isOfPackage
      : atom.kind === "members" || atom.kind === "platform" || atom.kind === "note";
  return isTelling ? [atom] : UNKNOWN;
}

export function defaultedValue(evaluator: Evaluator, { of, fallback }: TermOf<"defaulted">): Value {
  const otherwise = evaluator.evaluate(fallback);
  const literal = soleLiteral(otherwise);
  const given = evaluator.evaluate(of);
  // TypeScript gives `(color = Color.Red)` the enum as its type.
  const takesItsType = of.kind === "parameter" && of.of.file.isTypeScript && !of.of.expected;
  if (takesItsType && literal?.member?.enum.traits.form === "enum") return widen(otherwise);
  if (literal && !isOpen(given) && getLiterals(given).some(({ value }) => value === literal.value)) return given;
  return union([given, otherwise]);
}
