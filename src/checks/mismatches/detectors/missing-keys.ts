// `Color.Rde`: a key that an enum or a table of constants lacks.
import type { Analysis } from "../../../analysis/analysis.js";
import { withBudget } from "../../../infer/values/budget.js";
import type { KeyList, Shape } from "../../../infer/values/shape.js";
import { isOpen, soleShape } from "../../../infer/values/value.js";
import { classifyNearMiss } from "../../../shared/near-miss.js";
import { createSpeller } from "../../../shared/nearest.js";
import { isInstalledPath } from "../../../shared/paths.js";
import { normalizeWord, splitWords } from "../../../shared/words.js";
import { COMPONENT_FILE } from "../../../summary/components.js";
import { isCapitalised, SCREAMING_CASE } from "../../../summary/name-hints.js";
import type { MemberAccess } from "../../../summary/sites.js";
import { getPath } from "../../../summary/term-parts.js";
import type { Term } from "../../../summary/terms.js";
import type { Candidate } from "../candidate.js";
import { findGlobalTable, findTableByName } from "./distant-tables.js";

export function findMissingKeys(analysis: Analysis): Candidate[] {
  return [...analysis.sites.accesses.values()].flatMap(
    (access) => withBudget(() => createCandidate(analysis, access)) ?? [],
  );
}

function createCandidate(analysis: Analysis, access: MemberAccess): Candidate | undefined {
  const { node, object, key, isInTemplate } = access;
  if (key in Object.prototype || key === "default" || key === "__esModule") return undefined;
  const global = findGlobalTable(analysis, access);
  const value = global ?? analysis.evaluator.evaluate(object);
  const namesake = isOpen(value) ? findTableByName(analysis, access) : undefined;
  const shape = soleShape(namesake ?? value);
  const keys = shape?.keyList?.();
  if (!shape || !keys || keys.keys.has(key) || !readsConstant(analysis, access, shape, keys)) return undefined;
  // A library may give every object a property: `Codes.should.have.keys(…)`.
  if (analysis.evaluator.models.method(key, () => value)) return undefined;
  const isOutside = isComplete(analysis, access, shape, keys);
  const meant = isOutside
    ? analysis.evaluator.cached(findMissingKeys, keys, () => createSpeller(keys.keys))(key)
    : [...keys.keys].filter((known) => classifyNearMiss(key, known) ?? (!namesake && lacksOneWord(key, known)));
  if (!isOutside && meant.length === 0) return undefined;
  return {
    detector: global ? "global table" : namesake ? "namesake table" : "missing key",
    evidence: (global ?? namesake) ? "name" : isInstalledPath(keys.place?.path ?? "") ? "package" : "enum",
    node: node.type === "Property" ? node.key : node.property,
    value: key,
    key: { access, keys },
    ...{ meant, isOutside, isInTemplate },
  };
}

/** `MINIMUM_VISITS` for `PAYMENTS_MINIMUM_VISITS`: constants are often renamed by a word. */
function lacksOneWord(key: string, known: string): boolean {
  const words = splitWords(known);
  const wanted = splitWords(key).join();
  return words.length > 2 && words.some((_, at) => words.toSpliced(at, 1).join() === wanted);
}

/** In an object that also holds other things, only the capitalised keys count as constants. */
function readsConstant(analysis: Analysis, { key, object }: MemberAccess, shape: Shape, known: KeyList): boolean {
  const { keys, table } = known;
  if (!table) return !shape.get?.(key);
  const isLeftToCompiler =
    table.isTypeScript && !shape.enum && analysis.isCheckedByTsc() && !COMPONENT_FILE.test(analysis.file.path);
  // `this.state = { open: false }` may gain keys, also from the methods of a base class.
  if (isLeftToCompiler || key in Function.prototype || (isOfInstance(object) && ![...keys].some(isCapitalised)))
    return false;
  if (table.holdsOnlyConstants && keys.size > 1) return true;
  const isOfOneStyle = (other: string): boolean =>
    isCapitalised(other) && (table.holdsOnlyConstants || SCREAMING_CASE.test(other) === SCREAMING_CASE.test(key));
  return (
    isCapitalised(key) && [...keys].some((other) => isOfOneStyle(other) || normalizeWord(other) === normalizeWord(key))
  );
}

function isOfInstance(term: Term): boolean {
  return term.kind === "member" ? isOfInstance(term.object) : term.kind === "instance";
}

/** Whether no code gives it keys that cannot be listed. */
function isComplete(analysis: Analysis, { key, object }: MemberAccess, shape: Shape, keys: KeyList): boolean {
  const { closure, owner, place, table } = keys;
  // An ambient declaration may leave out members that exist at run time. The index shows whether the project defines
  // them.
  const isDescribed = !analysis.isCompiled && shape.enum?.traits.ambient !== undefined;
  if (closure === "open" || ((table ?? isDescribed) && isInstalledPath(place?.path ?? ""))) return false;
  if (!table) return !isDescribed || analysis.index()?.definesKey(key) === false;
  const index = analysis.index();
  const names = [owner, object.kind === "name" ? object.name : getPath(object).at(-1)];
  return index !== undefined && !names.some((name) => name && (index.mayExtend(name) || index.mayFill(name, key)));
}
