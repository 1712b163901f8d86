import type { FunctionTerm, NameTerm, TermOf } from "../summary/terms.js";
import { enumOf, literalsOf } from "./enum.js";
import type { Evaluator } from "./evaluator.js";
import { parameterOf, widen } from "./operations.js";
import { isOpen, NOTHING, soleLiteral, union, UNKNOWN, type Atom, type Value } from "./value.js";

/** A parameter without an annotation: what the function's position, or else its callers, give it. */
export function parameterValue(evaluator: Evaluator, of: FunctionTerm, index: number): Value {
  const context = of.signature().whole ?? of.expected;
  if (context) return parameterOf(evaluator.evaluate(context), index);
  const { holder } = of;
  if (!holder?.uses || holder.uses.length === 0) return UNKNOWN;
  const given = holder.uses.map((use) => givenAt(evaluator, use, index));
  return union(holder.isExported ? [...given, UNKNOWN] : given);
}

function givenAt(evaluator: Evaluator, { calledBy, expected }: NameTerm, index: number): Value {
  if (!calledBy) return expected ? parameterOf(evaluator.evaluate(expected), index) : UNKNOWN;
  const passed = calledBy.args[index];
  if (!passed) return calledBy.spreads ? UNKNOWN : NOTHING;
  return union(evaluator.evaluate(passed).map((atom) => (showsIntent(atom) ? [atom] : UNKNOWN)));
}

/** A helper may well handle strings that nobody passes it yet. A member says which strings it is for. */
function showsIntent(atom: Atom): boolean {
  if (atom.kind === "literal") return enumOf(atom) !== undefined;
  if (atom.kind === "shape") return atom.isPlatform === true;
  return atom.kind === "members" || atom.kind === "platform" || atom.kind === "note";
}

export function defaultedValue(evaluator: Evaluator, { of, fallback }: TermOf<"defaulted">): Value {
  const otherwise = evaluator.evaluate(fallback);
  const literal = soleLiteral(otherwise);
  const given = evaluator.evaluate(of);
  // TypeScript gives `(color = Color.Red)` the enum as its type.
  const takesItsType = of.kind === "parameter" && of.of.file.isTypeScript && !of.of.expected;
  if (takesItsType && literal?.member?.enum.traits.form === "enum") return widen(otherwise);
  if (literal && !isOpen(given) && literalsOf(given).some(({ value }) => value === literal.value)) return given;
  return union([given, otherwise]);
}
