// `const LOG_LEVEL = "quiet"` is a setting that someone may edit, so comparing it with another string is allowed.
// This file notes which lone constants are such settings. The veto "setting" acts on the note.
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

/** One whose name is in capitals, or that is declared elsewhere. */
export function markSettingVariable({ graph }: Evaluator, variable: Variable, value: Value): Value {
  const { name, isAmbient, isImport, isExported, file } = variable;
  const isFromElsewhere = isAmbient || isImport || (isExported && file.path !== graph.currentPath);
  return isFromElsewhere || SCREAMING_CASE.test(name) ? asSetting(value) : value;
}

/** One that code wrote, and no type or enum, and that is read from a table, a module or a function elsewhere. */
export function markSettingTerm(evaluator: Evaluator, term: Term, value: Value): Value {
  const literal = soleLiteral(value);
  const isWritten = literal && (literal.member ? !getEnum(literal) : literal.isInCode);
  return isWritten && isIndirect(evaluator, term, literal) ? asSetting(value) : value;
}

function isIndirect(evaluator: Evaluator, term: Term, literal: Literal): boolean {
  // `$state("map")` gives back what stands right there.
  if (term.kind === "call" && term.args.some((given) => given === literal)) return false;
  // One fixed answer from elsewhere is a stub, a default or a build's choice.
  if (term.kind === "call") return !soleShape(evaluator.evaluate(term.callee))?.isLocal;
  return ["member", "index", "module", "awaited"].includes(term.kind);
}
