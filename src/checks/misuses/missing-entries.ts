// `LOOKS[state].icon`, where the table has no entry for one of the states.
import type { Node } from "oxc-parser";
import type { Analysis } from "../../analysis/analysis.js";
import { contains, getEarlierComparisons, getOutermostFunction, isPassedToGuard } from "../../analysis/narrowing.js";
import { findParameter } from "../../analysis/ties/by-callers.js";
import { getTies } from "../../analysis/ties/index.js";
import { getNameWords } from "../../analysis/ties/names.js";
import type { Tie } from "../../analysis/ties/tie.js";
import { toAlternation } from "../../edits/source-text.js";
import { withBudget } from "../../infer/values/budget.js";
import { getLiterals, type Member } from "../../infer/values/enum.js";
import type { KeyList } from "../../infer/values/shape.js";
import { soleShape } from "../../infer/values/value.js";
import { getLastStem } from "../../project/index/table-names.js";
import { normalizeWord } from "../../shared/words.js";
import { looksLikeEnumObject } from "../../summary/name-hints.js";
import type { Site } from "../../summary/sites.js";
import { getParent } from "../../summary/syntax.js";
import { getRoot } from "../../summary/term-parts.js";
import type { Term } from "../../summary/terms.js";
import type { Message } from "../finding.js";
import { isProbedRead } from "../mismatches/exemptions/probes.js";
import { formatList, getCode, mention, mentionCode, mentionMember } from "../wording.js";
import { getEnumName, toSite, type Misuse } from "./misuse.js";

export function findMissingEntries(analysis: Analysis): Misuse[] {
  return analysis.sites.indexings.flatMap((indexing) => {
    const { node, table, key } = indexing;
    if (node.type !== "MemberExpression" || !mayBeConstantTable(table) || isAssignedOrProbed(analysis, node)) return [];
    const keys = getTableKeys(analysis, table);
    const site = toSite({ node: node.property, term: key }, indexing);
    const tie = keys && key.kind !== "cast" ? findTie(analysis, site, keys) : undefined;
    const misuse = keys && tie && !tie.constants ? compareKeys(analysis, site, keys, tie) : undefined;
    if (!misuse || isTestedBefore(analysis, site, table) || analysis.index()?.mayExtend(keys?.owner ?? "") !== false)
      return [];
    return [{ ...misuse, node, data: { ...misuse.data, table: mentionCode(analysis, node.object) } }];
  });
}

function mayBeConstantTable(table: Term): boolean {
  const variable = getRoot(table)?.variable;
  if (!variable || variable.isMutated) return false;
  const [source] = variable.writes;
  const isWritten = source?.kind === "object" && variable.writes.length === 1;
  return (
    (isWritten && table.kind === "name") || looksLikeEnumObject(table) || (variable.isImport && table.kind === "name")
  );
}

function isAssignedOrProbed(analysis: Analysis, node: Node): boolean {
  const parent = getParent(node);
  // A component has defaults for the props that are undefined.
  const isProp = parent?.type === "JSXExpressionContainer" && getParent(parent)?.type === "JSXAttribute";
  if (isProp || parent?.type === "TSAsExpression") return true;
  // A later test of the variable or the property is not followed, and a spread takes `undefined`.
  const isStored =
    parent?.type === "AssignmentExpression" ||
    parent?.type === "SpreadElement" ||
    parent?.type === "JSXSpreadAttribute";
  return isStored || (parent?.type === "CallExpression" && parent.optional) || isProbedRead(analysis, node);
}

/** Nothing if they cannot all be listed, or if tsc holds them against the key's type. */
function getTableKeys(analysis: Analysis, table: Term): KeyList | undefined {
  const declared = soleShape(analysis.evaluate(table));
  if (!declared?.initializer && analysis.isCheckedByTsc()) return undefined;
  const keys = withBudget(() => {
    const written = declared?.initializer ? soleShape(declared.initializer()) : declared;
    return written?.enum?.traits.form === "enum" ? undefined : written?.keyList?.();
  });
  return keys && keys.closure !== "open" && !keys.isHandedOn && keys.keys.size > 1 ? keys : undefined;
}

/** A name as general as `state` is enough, if the table's keys are members of a `State`. */
function findTie(analysis: Analysis, site: Site, { keyedBy }: KeyList): Tie | undefined {
  const [tie] = getTies(analysis, site);
  if (tie || !keyedBy || analysis.getSet(site.subject).isKnown) return tie;
  const name = getNameWords(site.subject.term).own.at(-1) ?? "";
  return getLastStem(name) === getLastStem(keyedBy.traits.name ?? "?") ? { kind: "name", enum: keyedBy } : undefined;
}

function compareKeys(analysis: Analysis, site: Site, { keys, place }: KeyList, tie: Tie): Message | undefined {
  const set = analysis.getSet(site.subject);
  const possible = set.isClosed && set.isKnown ? getLiterals(set.value) : getLiterals(tie.enum.all);
  const members = possible.flatMap(({ member }) => (member && !Number.isNaN(member.value) ? member : []));
  const missing = members.filter(({ value }) => !keys.has(String(value)));
  const [first] = missing;
  if (!first || set.isSetting) return undefined;
  if (missing.length < members.length) {
    if (!(analysis.isCompiled && set.isClosed) && isGivenByOwnFile(site.subject.term)) return undefined;
    // Where no type says that every member comes, a table is often partial on purpose. Only a crash is worth a warning.
    if (!set.isClosed && !isDereferenced(site.node)) return undefined;
    const isNearlyWhole = missing.length * 2 < members.length && keys.size <= members.length;
    return isNearlyWhole
      ? { messageId: "missingEntry", data: { members: formatList(missing, mentionMember) } }
      : undefined;
  }
  // By its name alone, the value may as well hold the enum's keys.
  if (tie.kind === "name" || (tie.kind === "field" && place === tie.enum.traits.place)) return undefined;
  const byWord = new Map(Array.from(keys, (key) => [normalizeWord(key), key]));
  const getCounterpart = ({ key, value }: Member): string | undefined =>
    byWord.get(normalizeWord(String(value))) ?? byWord.get(normalizeWord(key));
  const key = missing.every(getCounterpart) ? getCounterpart(first) : undefined;
  if (key === undefined) return undefined;
  const subject = mentionCode(analysis, site.subject.node);
  return {
    messageId: "otherKeys",
    data: { subject, enum: getEnumName(tie.enum), value: mention(first.value), key: mention(key) },
  };
}

/** Whether the function rules some values out, or takes the key from the table, or asks whether it has it. */
function isTestedBefore(analysis: Analysis, site: Site, table: Term): boolean {
  if (getEarlierComparisons(analysis, site).length > 0 || isPassedToGuard(analysis, site)) return true;
  const subjects = analysis.subjects();
  const body = getOutermostFunction(site.node);
  const name = getRoot(table)?.name ?? "";
  const listsKeys = new RegExp(
    String.raw`(?:(?:keys|entries|hasOwn|has)\(| in )${toAlternation([name])}\b|${toAlternation([name])}\.hasOwnProperty`,
  );
  if (listsKeys.test(getCode(analysis, body))) return true;
  const key = subjects.getKey(site.subject.term);
  const isSameLookup = (other: { table: Term; key: Term }): boolean =>
    subjects.getKey(other.table) === subjects.getKey(table) || subjects.getKey(other.key) === key;
  return analysis.sites.indexings.some(
    (other) =>
      contains(body, other.node) &&
      isSameLookup(other) &&
      (other.node.type !== "MemberExpression" || isProbedRead(analysis, other.node)),
  );
}

/** The callers of a function that is not exported may well pass only some of the members. */
function isGivenByOwnFile(term: Term): boolean {
  const { parameter } = findParameter(term);
  return parameter.kind === "parameter" && parameter.of.boundTo?.isExported === false;
}

function isDereferenced(node: Node): boolean {
  const parent = getParent(node);
  if (parent?.type === "VariableDeclarator") return parent.id.type !== "Identifier";
  return (
    (parent?.type === "MemberExpression" && parent.object === node) ||
    (parent?.type === "CallExpression" && parent.callee === node)
  );
}
