// Constants that stand side by side, and that only a common prefix makes an enum: `JOB_STATUS_DONE`, `JOB_STATUS_ON_HOLD`.
import { withBudget } from "../infer/values/budget.js";
import { isSettingKey, keyRepeatsValue, keyResemblesValue } from "../infer/values/entry-names.js";
import { getEnum, getLiterals } from "../infer/values/enum.js";
import { soleShape, type Value } from "../infer/values/value.js";
import { splitWords } from "../shared/words.js";
import { isCapitalised } from "../summary/name-hints.js";
import type { Scope, Variable } from "../summary/scope.js";
import type { Site } from "../summary/sites.js";
import type { Term } from "../summary/terms.js";
import type { Analysis } from "./analysis.js";

export interface FlatConstant {
  name: string;
  /** The constant of the same prefix that the file compares the subject with. */
  beside: Term;
  /** The module, class or object that has both. Missing for two variables of the linted file. */
  container: Term | undefined;
  value: Value;
}

/** `JOB_STATUS_*` */
export function getFamilyName(family: FlatConstant[]): string {
  const name = family[0]?.name ?? "";
  const shared = [...name].findIndex((letter, at) => family.some((other) => other.name[at] !== letter));
  return `${name.slice(0, shared < 0 ? undefined : shared).replace(/(?<=_)[^_]*$/, "")}*`;
}

/** The constants that share a prefix with one that the subject of the site is compared with. */
export function getFlatConstants(analysis: Analysis, site: Site): FlatConstant[] {
  const subject = analysis.subjects().of(site);
  return analysis.evaluator.cached(getFlatConstants, subject, () => {
    const byName = new Map<string, FlatConstant>();
    for (const { candidates, scope } of subject.comparisons)
      for (const { term } of candidates) {
        const key = term.kind === "member" ? term.key : term.kind === "name" ? term.name : "";
        const family = isCapitalised(key) && !byName.has(key) ? withBudget(() => getFamily(analysis, term, scope)) : [];
        for (const constant of family ?? []) if (!byName.has(constant.name)) byName.set(constant.name, constant);
      }
    return [...byName.values()];
  });
}

export function getConstantText(value: Value): string | undefined {
  const [literal, another] = getLiterals(value);
  return literal && !another && !getEnum(literal) && typeof literal.value === "string" ? literal.value : undefined;
}

function getFamily({ evaluator }: Analysis, beside: Term, scope: Scope): FlatConstant[] {
  const variable = beside.kind === "name" ? beside.variable : undefined;
  const source = variable?.writes[0]?.kind === "member" ? variable.writes[0] : beside;
  const container = source.kind === "member" ? source.object : undefined;
  const own = source.kind === "member" ? source.key : (variable?.name ?? "");
  const prefixes = splitWords(own).length > 1 ? getPrefixes(own, evaluator.evaluate(beside)) : [];
  if (prefixes.length === 0) return [];

  const object = container && soleShape(evaluator.evaluate(container));
  const neighbours = container ? undefined : getSiblingVariables(variable, scope);
  const names = neighbours?.keys() ?? object?.exportedNames?.() ?? object?.keyList?.()?.keys ?? [];
  return [...names].flatMap((name) => {
    if (!prefixes.some((prefix) => splitWords(name).join(" ").startsWith(`${prefix} `))) return [];
    const neighbour = neighbours?.get(name);
    const value = neighbour ? evaluator.variable(neighbour) : (object?.get?.(name) ?? []);
    return getPrefixes(name, value).some((prefix) => prefixes.includes(prefix))
      ? { name, beside, container, value }
      : [];
  });
}

function getSiblingVariables(variable: Variable | undefined, scope: Scope | undefined): Scope["variables"] {
  if (!variable || !scope) return undefined;
  return scope.variables?.get(variable.name) === variable
    ? scope.variables
    : getSiblingVariables(variable, scope.parent);
}

/** The possible prefixes of a constant's name: the name without the words that repeat its value. */
function getPrefixes(name: string, value: Value): string[] {
  const text = getConstantText(value);
  if (text === undefined || isSettingKey(name, text)) return [];
  const words = splitWords(name);
  const cuts = words
    .slice(1)
    .map((_, at) => [words.slice(0, at + 1), words.slice(at + 1)].map((part) => part.join(" ")));
  const echoing = cuts.filter(([, rest = ""]) => keyRepeatsValue(rest, text));
  const fitting = keyRepeatsValue(name, text)
    ? cuts
    : echoing.length > 0
      ? echoing
      : cuts.filter(([, rest = ""]) => keyResemblesValue(rest, text)).slice(-1);
  return fitting.map(([prefix = ""]) => prefix);
}
