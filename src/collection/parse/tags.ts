import { toList } from "../../shared/data.js";
import { UserError } from "../../shared/user-error.js";
import { quote, suggest } from "../../shared/wording.js";
import type { Severity } from "../model/block.js";
import type { RuleSelector, Selector } from "../model/entry.js";
import { collectProblems, type Problem } from "../model/problem.js";
import { parseTags, splitTag } from "./entry.js";
import { checkFields, TEXTS } from "./fields.js";
import { isPreset, parseSelector, withSelectorSeverity } from "./selector.js";

/** Every tag of a collection, with the selectors that it is made of, if any. */
export type TagTable = ReadonlyMap<string, readonly Selector[]>;

export interface TagSelection {
  /** Each with the severity that it was picked at, if any. The one that was named last comes last. */
  wanted: Map<string, Severity | undefined>;
  unwanted: Set<string>;
  rules: RuleSelector[];
}

export function parseTagTable(
  composites: Readonly<Record<string, readonly string[]>>,
  items: readonly { tags: string[] }[],
  file: string,
  problems: Problem[],
): TagTable {
  const plain = ["default", ...items.flatMap(({ tags }) => tags.flatMap(splitTag))];
  const table = new Map<string, Selector[]>(plain.map((tag) => [tag, []]));
  const placed = Object.entries(composites).map(([key, members]) => {
    const place = { file, position: "tags", text: `${key}: ${JSON.stringify(members)}` };
    const name = collectProblems(place, problems, () => {
      checkFields({ [key]: members }, { [key]: TEXTS }, "tags");
      const [tag = key] = parseTags(key);
      table.set(tag, toList(members).map(parseSelector));
      return tag;
    });
    return { place, name };
  });
  for (const { place, name } of placed) {
    if (name === undefined) continue;
    const isValid = collectProblems(place, problems, () => expandTags([parseSelector(`:${name}`)], table));
    // Emptied, so that the tags which refer to this one do not report the same problem.
    if (!isValid) table.set(name, []);
  }
  return table;
}

/** Replaces tags of tags with their members, until only plain tags and rule selectors are left. */
export function expandTags(selectors: readonly Selector[], table: TagTable): TagSelection {
  const expansion: TagSelection = { wanted: new Map(), unwanted: new Set(), rules: [] };

  function visit(selector: Selector, trail: string[]): void {
    if (!isPreset(selector)) {
      expansion.rules.push(selector);
      return;
    }
    const { name, negated, severity } = selector;
    const add = (tag: string) => {
      if (!negated) expansion.wanted.delete(tag);
      return negated ? expansion.unwanted.add(tag) : expansion.wanted.set(tag, severity);
    };
    if (name === "all") {
      for (const tag of table.keys()) add(tag);
      return;
    }
    const parts = splitTag(name);
    const members = table.get(name) ?? (parts.length > 1 ? parts.map((part) => parseSelector(`:${part}`)) : undefined);
    if (!members) {
      const known = [...table.keys(), "all"].map((tag) => `:${tag}`);
      throw new UserError(`There is no tag ${quote(`:${name}`)}. ${suggest(`:${name}`, known)}`);
    }
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name].map((tag) => `:${tag}`).join(" > ");
      throw new UserError(`These tags form a cycle: ${cycle}. Take one of them out of the other's list.`);
    }
    add(name);
    for (const member of members) {
      if (negated && member.negated) continue;
      visit({ ...withSelectorSeverity(member, severity), negated: negated || member.negated }, [...trail, name]);
    }
  }

  for (const selector of selectors) visit(selector, []);
  return expansion;
}

/** Whether something with these tags is picked, and at which severity. */
export function matchTags(
  tags: readonly string[],
  { wanted, unwanted }: TagSelection,
): { severity?: Severity } | undefined {
  const groups = tags.map(splitTag);
  if (groups.flat().some((tag) => unwanted.has(tag))) return undefined;
  const met = groups.filter((group) => group.every((tag) => wanted.has(tag))).flat();
  const last = [...wanted].findLast(([tag]) => met.includes(tag));
  return last && { severity: last[1] };
}
