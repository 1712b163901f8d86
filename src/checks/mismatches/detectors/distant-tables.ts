// Tables that no import leads to, and that are found by their name.
import type { Analysis } from "../../../analysis/analysis.js";
import { shape } from "../../../infer/values/shape.js";
import type { Value } from "../../../infer/values/value.js";
import { isCapitalised, SCREAMING_CASE } from "../../../summary/name-hints.js";
import type { MemberAccess } from "../../../summary/sites.js";
import { getRoot } from "../../../summary/term-parts.js";
import type { NameTerm, Term } from "../../../summary/terms.js";

const isGlobal = (term: Term): term is NameTerm =>
  term.kind === "name" && !term.variable && isCapitalised(term.name) && !(term.name in globalThis);

/** A page's scripts share their top-level names, so `CODES.READY` may be declared in any of them. */
export function findGlobalTable(
  { evaluator, index, summary }: Analysis,
  { object, key }: MemberAccess,
): Value | undefined {
  const file = summary?.exports.scope.file;
  if (!isGlobal(object) || !SCREAMING_CASE.test(key) || summary?.exports.usesModuleSyntax || file?.imports.size !== 0)
    return undefined;
  return evaluator.cached(findGlobalTable, object.name, () => {
    const [script, another] = index()?.scriptsDeclaring(object.name) ?? [];
    const variable =
      script && !another ? evaluator.graph.read(script)?.exports.scope.variables?.get(object.name) : undefined;
    const [first] = variable?.writes ?? [];
    return first?.kind === "object" ? evaluator.evaluate(first) : undefined;
  });
}

/**
 * `this.$constants.PlayMethod.LOACL`, where a plugin hands the table over, or `Events.PAUSED` behind an import that
 * leads nowhere. The name is no proof, so the set is open.
 */
export function findTableByName(
  { evaluator, index, isCompiled }: Analysis,
  { object, key }: MemberAccess,
): Value | undefined {
  const name = isCompiled || key.length < 4 || !isCapitalised(key) ? undefined : getOwnName(object);
  if (name === undefined) return undefined;
  // For a key in capitals the index is quick, and leaves few for the search by name.
  const isWorthSearching = SCREAMING_CASE.test(key) ? index()?.definesKey(key) === false : isGlobal(object);
  if (!isWorthSearching) return undefined;
  return evaluator.cached(findTableByName, name, () => {
    const keys = new Set(index()?.keysOfTables(name).filter(isCapitalised));
    const table = { isTypeScript: false, holdsOnlyConstants: false };
    return shape({ keyList: () => ({ owner: name, keys, closure: "open", table }) });
  });
}

/** `fs.constants`, `process.env` and `Number` are not the project's. */
function getOwnName(object: Term): string | undefined {
  const root = getRoot(object);
  if (root && !root.variable && root.name in globalThis) return undefined;
  const name = object.kind === "member" && !root?.variable?.isImport ? object.key : undefined;
  const own = object.kind === "name" ? object.name : name;
  return own === "env" || own === "this" ? undefined : own;
}
