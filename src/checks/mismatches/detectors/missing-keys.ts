// `Color.Rde`: a key that an enum or a table of constants lacks.
import { slipOf } from "../../../shared/near-miss.js";
import { nearest } from "../../../shared/nearest.js";
import { folded, wordsOf } from "../../../shared/words.js";
import type { Analysis } from "../../../analysis/analysis.js";
import { isInstalled } from "../../../project/resolve/resolver.js";
import type { Shape, KeyList } from "../../../infer/values/shape.js";
import { isOpen, soleShape } from "../../../infer/values/value.js";
import { ask } from "../../../infer/values/budget.js";
import { COMPONENT_FILE } from "../../../summary/components.js";
import { isCapitalised, SCREAMING_CASE } from "../../../summary/name-hints.js";
import type { MemberAccess } from "../../../summary/sites.js";
import { pathOf } from "../../../summary/term-parts.js";
import type { Term } from "../../../summary/terms.js";
import type { Suspicion } from "../candidate.js";
import { globalTable, namesakeTable } from "./distant-tables.js";

export function missingKeys(analysis: Analysis): Suspicion[] {
  return [...analysis.sites.accesses.values()].flatMap((access) => ask(() => suspicionOf(analysis, access)) ?? []);
}

function suspicionOf(analysis: Analysis, access: MemberAccess): Suspicion | undefined {
  const { node, object, key, isInTemplate } = access;
  if (key in Object.prototype || key === "default" || key === "__esModule") return undefined;
  const global = globalTable(analysis, access);
  const value = global ?? analysis.evaluator.evaluate(object);
  const namesake = isOpen(value) ? namesakeTable(analysis, access) : undefined;
  const holder = soleShape(namesake ?? value);
  const keys = holder?.keyList?.();
  if (!holder || !keys || keys.keys.has(key) || !asksForConstant(analysis, access, holder, keys)) return undefined;
  // A library may give every object a property: `Codes.should.have.keys(…)`.
  if (analysis.evaluator.sources.method(key, () => value)) return undefined;
  const isOutside = isComplete(analysis, access, holder, keys);
  const meant = isOutside
    ? nearest(key, keys.keys)
    : [...keys.keys].filter((known) => slipOf(key, known) ?? (!namesake && shortens(key, known)));
  if (!isOutside && meant.length === 0) return undefined;
  return {
    detector: global ? "global table" : namesake ? "namesake table" : "missing key",
    evidence: (global ?? namesake) ? "name" : isInstalled(keys.place?.path ?? "") ? "package" : "enum",
    node: node.type === "Property" ? node.key : node.property,
    value: key,
    key: { access, keys },
    ...{ meant, isOutside, isInTemplate },
  };
}

/** `MINIMUM_VISITS` for `PAYMENTS_MINIMUM_VISITS`: constants are often renamed by a word. */
function shortens(key: string, known: string): boolean {
  const words = wordsOf(known);
  const wanted = wordsOf(key).join();
  return words.length > 2 && words.some((_, at) => words.toSpliced(at, 1).join() === wanted);
}

/** An object with other things in it is a table only of its capitalised keys. */
function asksForConstant(analysis: Analysis, { key, object }: MemberAccess, holder: Shape, known: KeyList): boolean {
  const { keys, table } = known;
  if (!table) return !holder.get?.(key);
  const isLeftToCompiler =
    table.isTypeScript && !holder.enum && analysis.isCheckedByTsc() && !COMPONENT_FILE.test(analysis.file.path);
  // `this.state = { open: false }` is there to be changed, also by the methods of a base class.
  if (isLeftToCompiler || key in Function.prototype || (isOfInstance(object) && ![...keys].some(isCapitalised)))
    return false;
  if (table.holdsOnlyConstants && keys.size > 1) return true;
  const isOfOneStyle = (other: string): boolean =>
    isCapitalised(other) && (table.holdsOnlyConstants || SCREAMING_CASE.test(other) === SCREAMING_CASE.test(key));
  return isCapitalised(key) && [...keys].some((other) => isOfOneStyle(other) || folded(other) === folded(key));
}

function isOfInstance(term: Term): boolean {
  return term.kind === "member" ? isOfInstance(term.object) : term.kind === "instance";
}

/** Whether no code gives it keys that cannot be listed. */
function isComplete(analysis: Analysis, { key, object }: MemberAccess, holder: Shape, keys: KeyList): boolean {
  const { closure, owner, place, table } = keys;
  // Declarations may leave out members that JavaScript can use. Those of the project's own code show in its files.
  const isDescribed = !analysis.isCompiled && holder.enum?.traits.ambient !== undefined;
  if (closure === "open" || ((table ?? isDescribed) && isInstalled(place?.path ?? ""))) return false;
  if (!table) return !isDescribed || analysis.index()?.definesKey(key) === false;
  const index = analysis.index();
  const names = [owner, object.kind === "name" ? object.name : pathOf(object).at(-1)];
  return index !== undefined && !names.some((name) => name && (index.mayExtend(name) || index.mayFill(name, key)));
}
