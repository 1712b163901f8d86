import type { Node } from "oxc-parser";
import type { Analysis } from "../../src/values/analysis/analysis.js";
import { accessor } from "../../src/values/fixes/source-text.js";
import type { Member } from "../../src/values/model/enum.js";
import type { ValueSet } from "../../src/values/model/value-set.js";
import { endOf, startOf } from "../../src/values/summary/syntax.js";

const MAX_LISTED = 8;
const MAX_LENGTH = 60;

const shortened = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text);

export const mention = (value: string): string => JSON.stringify(shortened(value));

export function mentionMember(member: Member | string): string {
  if (typeof member === "string") return mention(member);
  const { name } = member.enum.traits;
  return name === undefined ? member.key : name + accessor(member.key);
}

export function mentionCode({ file }: Analysis, node: Node): string {
  return `\`${shortened(file.text.slice(startOf(node), endOf(node)).replace(/\s+/g, " "))}\``;
}

/** Stops early, since a set may have thousands of members. */
export function listOf<T>(items: Iterable<T>, word: (item: T) => string): string {
  const words = new Set<string>();
  for (const item of items) if (words.add(word(item)).size > MAX_LISTED) break;
  return [...words].map((text, index) => (index < MAX_LISTED ? text : "and more")).join(", ");
}

/** A numeric enum has no strings to list. */
export function listOfSet(set: ValueSet): string {
  return listOf(set.strings(), mention) || listOf(set.members(), mentionMember);
}

/** What a string is not: "a member of Color". */
export function membership(analysis: Analysis, name: string | undefined, subject: Node): string {
  return name === undefined ? `a value of ${mentionCode(analysis, subject)}` : `a member of ${name}`;
}
