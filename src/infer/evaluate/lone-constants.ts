// `const LOG_LEVEL = "quiet"` is a setting that someone may edit, so comparing it with another string is allowed. This
// file marks such constants, and the exemption "setting" acts on the mark.
import { SCREAMING_CASE } from "../../summary/name-hints.js";
import { Variable } from "../../summary/scope.js";
import type { Term } from "../../summary/terms.js";
import { getEnum } from "../values/enum.js";
import { hasNote, soleLiteral, soleShape, type Literal, type Value } from "../values/value.js";
import { Evaluator } from "./evaluator.js";

export function asSetting(value: Value): Value {
  const literal = hasNote(value, "setting") ? undefined : soleLiteral(value);
  return literal ? [...value, { kind: "note", note: "setting", of: literal.value }] : value;
}

/** A constant counts as a setting if its name is in capitals, or it is declared in another file. */
export function markSettingVariable({ graph }: Evaluator, variable: Variable, value: Value): Value {
  const { name, isAmbient, isImport, isExported, file } = variable;
  const isFromElsewhere = isAmbient || isImport || (isExported && file.path !== graph.currentPath);
  return isFromElsewhere || SCREAMING_CASE.test(name) ? asSetting(value) : value;
}

/** So does a plain literal that is read from a table, a module or another file's function. */
export function markSettingTerm(evaluator: Evaluator, term: Term, value: Value): Value {
  const literal = soleLiteral(value);
  const isWritten = literal && (literal.member ? !getEnum(literal) : literal.isInCode);
  return isWritten && isIndirect(evaluator, term, literal) ? asSetting(value) : value;
}

function isIndirect(evaluator: Evaluator, term: Term, literal: Literal): boolean {
  // `$state("map")` returns its argument.
  if (term.kind === "call" && term.args.some((given) => given === literal)) return false;
  // A function elsewhere that always returns one string may be a stub, a default or chosen by the build.
  if (term.kind === "call") return !soleShape(evaluator.evaluate(term.callee))?.isLocal;
  return ["member", "index", "module", "awaited"].includes(term.kind);
}
