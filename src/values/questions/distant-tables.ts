// Tables that no import leads to, and that are found by their name.
import { Analysis } from "../analysis/analysis.js";
import { shape } from "../model/shape.js";
import type { Value } from "../model/value.js";
import { isCapitalised, SCREAMING_CASE } from "../summary/name-hints.js";
import type { MemberAccess } from "../summary/sites.js";
import { rootOf } from "../summary/term-parts.js";

/** A page's scripts share their top-level names, so `CODES.READY` may be declared in any of them. */
export function globalTable({ evaluator, index, summary }: Analysis, { object, key }: MemberAccess): Value | undefined {
  const isGlobal =
    object.kind === "name" && !object.variable && isCapitalised(object.name) && !(object.name in globalThis);
  const file = summary?.exports.scope.file;
  if (!isGlobal || !SCREAMING_CASE.test(key) || summary?.exports.usesModuleSyntax || file?.imports.size !== 0)
    return undefined;
  return evaluator.cached(globalTable, object.name, () => {
    const [script, another] = index()?.scriptsDeclaring(object.name) ?? [];
    const variable =
      script && !another ? evaluator.project.read(script)?.exports.scope.variables?.get(object.name) : undefined;
    const [first] = variable?.writes ?? [];
    return first?.kind === "object" ? evaluator.evaluate(first) : undefined;
  });
}

/** `this.$constants.PlayMethod.LOACL`, where a plugin hands the table over. Its name is no proof, so the set is open. */
export function namesakeTable(
  { evaluator, index, isCompiled }: Analysis,
  { object, key }: MemberAccess,
): Value | undefined {
  if (isCompiled || object.kind !== "member" || key.length < 4 || !SCREAMING_CASE.test(key)) return undefined;
  const root = rootOf(object);
  // `fs.constants.O_RDWR` and `process.env.HOME` are not the project's.
  const isForeign = root !== undefined && (root.variable ? root.variable.isImport : root.name in globalThis);
  if (isForeign || object.key === "env") return undefined;
  return evaluator.cached(namesakeTable, object.key, () => {
    const keys = new Set(index()?.keysOfTables(object.key));
    const table = { isTypeScript: false, holdsOnlyConstants: false };
    return shape({ vocabulary: () => ({ owner: object.key, keys, closure: "open", table }) });
  });
}
