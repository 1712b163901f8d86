import { differsByRealWord, slipBetween } from "../../shared/near-miss.js";
import { nearest } from "../../shared/nearest.js";
import { folded } from "../../shared/words.js";
import { Analysis } from "../analysis/analysis.js";
import { isInstalled } from "../files/resolve.js";
import type { Vocabulary } from "../model/shape.js";
import { differsByEnding } from "../project/words.js";
import { COMPONENT_FILE } from "../summary/components.js";
import { isCapitalised, SCREAMING_CASE } from "../summary/name-hints.js";
import type { MemberAccess } from "../summary/sites.js";
import { pathOf } from "../summary/term-parts.js";
import type { Term } from "../summary/terms.js";
import { isProbedInFile } from "./deliberate/probes.js";
import type { Verdict } from "./unknown-keys.js";

/** A key that a table of constants lacks. A table can be changed, so the rest of the project has a say. */
export function judgeTable(
  analysis: Analysis,
  access: MemberAccess,
  vocabulary: Vocabulary,
  isEnum: boolean,
): Verdict | undefined {
  const { key, object } = access;
  const { keys, closure, owner, place, table } = vocabulary;
  if (!table || key in Function.prototype || !isConstantOf(vocabulary, key) || isProbedInFile(analysis, key))
    return undefined;
  // `this.state = { open: false }` is there to be changed, also by the methods of a base class.
  if (isOfInstance(object) && ![...keys].some(isCapitalised)) return undefined;
  const isChecked = analysis.isCheckedByTsc() && !COMPONENT_FILE.test(analysis.file.path) && table.isTypeScript;
  const index = isChecked && !isEnum ? undefined : analysis.index();
  if (!index || index.assignsKey(key)) return undefined;
  const names = [owner, object.kind === "name" ? object.name : pathOf(object).at(-1)];
  const mayGrow =
    closure === "open" ||
    isInstalled(place?.path ?? "") ||
    names.some((name) => name !== undefined && (index.mayExtend(name) || index.mayFill(name, key)));
  if (!mayGrow) return { isClosed: true, meant: nearest(key, keys) };
  // Whatever adds to it would have to get the key from somewhere.
  const meant = [...keys].filter((known) => resembles(key, known) || (place && lacksOneWord(key, known)));
  return meant.length > 0 && !index.definesKey(key) ? { isClosed: false, meant } : undefined;
}

/** An object with other things in it is a table only of its capitalised keys. */
function isConstantOf({ keys, table }: Vocabulary, key: string): boolean {
  const holdsOnlyConstants = table?.holdsOnlyConstants === true;
  if (holdsOnlyConstants && keys.size > 1) return true;
  const isOfOneStyle = (known: string): boolean =>
    isCapitalised(known) && (holdsOnlyConstants || SCREAMING_CASE.test(known) === SCREAMING_CASE.test(key));
  return isCapitalised(key) && [...keys].some((known) => isOfOneStyle(known) || folded(known) === folded(key));
}

function isOfInstance(term: Term): boolean {
  return term.kind === "member" ? isOfInstance(term.object) : term.kind === "instance";
}

/** A slip of the hand, or another form of one word. */
function resembles(key: string, known: string): boolean {
  if (differsByEnding(key, known)) return true;
  return slipBetween(key, known) !== undefined && (!differsByRealWord(key, known) || key.length > 15);
}

/** `MINIMUM_VISITS` for `PAYMENTS_MINIMUM_VISITS`. Too loose for a table that was only found by its name. */
function lacksOneWord(key: string, known: string): boolean {
  const words = known.split("_");
  return words.length > 2 && words.some((_, at) => words.toSpliced(at, 1).join("_") === key);
}
