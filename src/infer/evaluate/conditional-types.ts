import { once } from "../../shared/lazy.js";
import type { ConditionalTerm, Term } from "../../summary/terms.js";
import { getAssignability, type Assignability } from "../values/assignability.js";
import { getLiterals } from "../values/enum.js";
import { INEXACT, NOTHING, UNKNOWN } from "../values/shape.js";
import { getNotes, hasNote, isAddedKey, isUnknown, union, type Value } from "../values/value.js";
import type { Bindings, Evaluator } from "./evaluator.js";
import { inferFromPattern } from "./inference.js";
import { getPickedLiterals } from "./types.js";

/** How deeply a type may recurse. One that cannot be decided would never end. */
const MAX_NESTING = 4;
/** The tests that one type may take. Beyond that it is unknown, and the rest of the evaluation goes on. */
const MAX_TESTS = 1000;
/** A bound with more parts, such as the props of every HTML element, is costly and gives nothing useful. */
const LARGE_BOUND = 100;

export function conditionalType(evaluator: Evaluator, term: ConditionalTerm, bindings: Bindings): Value {
  const nesting = evaluator.cached(conditionalType, term, () => ({ depth: 0 }));
  const all = evaluator.cached(conditionalType, undefined, () => ({ depth: 0, tests: 0 }));
  if (all.depth === 0) all.tests = 0;
  if (nesting.depth >= MAX_NESTING) return UNKNOWN;
  nesting.depth++;
  all.depth++;
  try {
    const subject = getPickedLiterals(evaluator, evaluator.evaluate(term.subject, bindings));
    if (subject.length > LARGE_BOUND && hasNote(subject, "inexact")) return UNKNOWN;
    const cases = distribute(evaluator, term.subject, bindings);
    all.tests += cases.length;
    return all.tests > MAX_TESTS ? UNKNOWN : union(cases.map((each) => evaluateBranches(evaluator, term, each)));
  } finally {
    nesting.depth--;
    all.depth--;
  }
}

/** A bare type parameter is tested one part at a time. */
function distribute(evaluator: Evaluator, subject: Term, bindings: Bindings): Bindings[] {
  const parameter = subject.kind === "typeName" ? subject.scope.findType(subject.name) : undefined;
  if (!parameter?.isParameter) return [bindings];
  const whole = evaluator.evaluate(subject, bindings);
  const parts = [...getLiterals(whole), ...whole.filter(({ kind }) => !["literal", "members", "note"].includes(kind))];
  if (parts.length < 2 || getPickedLiterals(evaluator, whole) !== whole) return [bindings];
  return parts.map((part) => bindings.with([[parameter, once(() => [part, ...getNotes(whole)])]]));
}

function evaluateBranches(evaluator: Evaluator, term: ConditionalTerm, outer: Bindings): Value {
  const { test, then, otherwise } = term;
  if (!test) return evaluator.evaluate(then, outer);
  const subject = getPickedLiterals(evaluator, evaluator.evaluate(term.subject, outer));
  // Keys that another file may add to an interface pass through unchanged.
  if (subject.length > 0 && subject.every(isAddedKey)) return subject;
  const fit = getTypeAssignability(evaluator, term.subject, test, outer);
  if (fit === "no") return evaluator.evaluate(otherwise, outer);
  const inferred = term.inferred.map((one) => [one, inferFromPattern(test, subject, one) ?? UNKNOWN] as const);
  const isMatched = fit === "yes" || (inferred.length > 0 && inferred.every(([, value]) => !isUnknown(value)));
  const matched = evaluator.evaluate(then, outer.with(inferred.map(([one, value]) => [one, () => value])));
  if (isMatched) return matched;
  const other = evaluator.evaluate(otherwise, outer);
  // In `T extends Base ? Keys<T> : never` the test always holds in practice.
  return union([matched, other, other.length > 0 && matched.length > 0 ? INEXACT : markUpperBound(matched, other)]);
}

/** If the test cannot be decided, the strings are only an upper bound. */
const markUpperBound = (...parts: Value[]): Value =>
  parts.some((part) => getLiterals(part).length > 0) ? INEXACT : NOTHING;

/** `[T] extends ["raw"]` tests all of `T` at once. */
function getTypeAssignability(evaluator: Evaluator, subject: Term, test: Term, bindings: Bindings): Assignability {
  const [one, other] = [subject, test].map((side) =>
    side.kind === "array" && side.items.length === 1 ? side.items[0] : undefined,
  );
  if (one && other) return getTypeAssignability(evaluator, one, other, bindings);
  return getAssignability(
    getPickedLiterals(evaluator, evaluator.evaluate(subject, bindings)),
    evaluator.evaluate(test, bindings),
  );
}
