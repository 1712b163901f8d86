// `OPENERS[process.platform]` can never find the entry for "windows".
import type { Node, ObjectExpression } from "oxc-parser";
import type { Analysis } from "../../../analysis/analysis.js";
import type { PlatformViolation } from "../../../infer/values/platform-set.js";
import type { ValueSet } from "../../../infer/values/value-set.js";
import { groupBy } from "../../../shared/maps.js";
import { getStaticKey } from "../../../summary/syntax.js";
import { getPath } from "../../../summary/term-parts.js";
import type { Term } from "../../../summary/terms.js";

/** The name of this detector, which has an option of its own. */
export const INDEXED_TABLE = "indexed table";

export interface KeyViolation {
  node: Node;
  key: string;
  violation: PlatformViolation;
}

type Check = (key: string) => PlatformViolation | undefined;

export function getWrittenKeys({ properties }: ObjectExpression): { node: Node; key: string }[] {
  return properties.flatMap((property) => {
    const key = property.type === "Property" ? getStaticKey(property.key, property.computed) : undefined;
    return property.type === "Property" && key !== undefined ? [{ node: property.key, key }] : [];
  });
}

/** The keys of the file's own tables that were meant for a string of the platform, and are not one. */
export function findUnreachableKeys(analysis: Analysis): KeyViolation[] {
  const { indexings, objects, references } = analysis.sites;
  return [...groupBy(indexings, ({ table }) => getSource(table))].flatMap(([table, lookups]) => {
    const object = objects.get(table)?.node;
    const checks = object ? lookups.flatMap(({ key }) => createKeyCheck(analysis, key) ?? []) : [];
    if (!object || checks.length === 0) return [];
    const entries = getWrittenKeys(object);
    const keys = new Set(entries.map(({ key }) => key));
    const variable = table.kind === "object" ? table.boundTo : undefined;
    const uses = variable ? references.filter((reference) => reference.variable === variable) : [];
    // `UNITS[name] ?? UNITS[name.toLowerCase()]` may find a key in any case.
    const servesOthers = variable?.isExported === true || Math.max(uses.length, lookups.length) > checks.length;
    // `isWindows ? OPENERS.windows : OPENERS[process.platform]`
    const named = new Set(uses.map(({ path }) => getPath(path)[0]));
    return entries.flatMap(({ node, key }) => {
      const [fault, ...others] = checks.map((check) => check(key));
      // A key that resembles no string of the platform has another purpose, as `default` has.
      if (!fault?.suggestions.length || others.includes(undefined)) return [];
      const isSpelling = fault.suggestions.some((meant) => meant.toLowerCase() === key.toLowerCase());
      if (fault.suggestions.some((meant) => keys.has(meant)) || (servesOthers && isSpelling)) return [];
      return named.has(key) ? [] : [{ node, key, violation: fault }];
    });
  });
}

const MAX_ALIASES = 4;

/** What a name that is written once stands for. */
function getSource(term: Term, depth = MAX_ALIASES): Term {
  if (depth === 0) return term;
  if (term.kind === "cast") return getSource(term.of, depth - 1);
  const [source, another] = (term.kind === "name" && term.variable?.writes) || [];
  return source && !another ? getSource(source, depth - 1) : term;
}

function createKeyCheck(analysis: Analysis, key: Term): Check | undefined {
  const template = analysis.sites.templates.get(getSource(key));
  if (!template) return createSetCheck(analysis.getSyntaxSet(key.kind === "cast" ? key.of : key));
  const { texts, parts } = template;
  const checks = parts.map((part) => createSetCheck(analysis.getSyntaxSet(part)));
  if (!checks.some(Boolean) || texts.slice(1, -1).includes("")) return undefined;
  return (written) => {
    for (const [at, { start, end }] of getSpans(written, texts).entries()) {
      const fault = checks[at]?.(written.slice(start, end));
      if (!fault) continue;
      const suggestions = fault.suggestions.map((meant) => written.slice(0, start) + meant + written.slice(end));
      const explanation = `"${written.slice(start, end)}" is not ${fault.what}. ${fault.explanation}`;
      return { ...fault, what: "a key that is ever looked up", explanation, suggestions };
    }
    return undefined;
  };
}

function createSetCheck(set: ValueSet): Check | undefined {
  const [strings, another] = set.platform;
  if (!strings || another || !(set.isClosed || strings.isOpen)) return undefined;
  return (key) => (set.has(key) ? undefined : strings.check(key));
}

/** Where the substitutions of a template with these texts lie in a key. Nowhere if it has another form. */
function getSpans(key: string, [head = "", ...texts]: string[]): { start: number; end: number }[] {
  if (!key.startsWith(head) || !key.endsWith(texts.at(-1) ?? "")) return [];
  const spans = [];
  let start = head.length;
  for (const [at, text] of texts.entries()) {
    const end = at === texts.length - 1 ? key.length - text.length : key.indexOf(text, start);
    if (end < start) return [];
    spans.push({ start, end });
    start = end + text.length;
  }
  return spans;
}
