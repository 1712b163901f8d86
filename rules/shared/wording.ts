import type { Node } from "oxc-parser";
import type { Analysis, StringUse } from "../../src/analysis/analysis.js";
import type { Tie } from "../../src/analysis/ties/tie.js";
import { accessor } from "../../src/edits/source-text.js";
import type { Member } from "../../src/infer/values/enum.js";
import type { ValueSet } from "../../src/infer/values/value-set.js";
import { getText } from "../../src/project/disk.js";
import { getLineNumber } from "../../src/project/lines.js";
import { realPath } from "../../src/project/resolve/resolver.js";
import { Lines } from "../../src/shared/lines.js";
import { isInstalledPath, relativePath } from "../../src/shared/paths.js";
import { getEnd, getStart } from "../../src/summary/syntax.js";

const MAX_LISTED = 8;
const MAX_LENGTH = 60;

const truncate = (text: string): string => (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text);

export const mention = (value: string): string => JSON.stringify(truncate(value));

export function mentionMember(member: Member | string): string {
  if (typeof member === "string") return mention(member);
  const { name } = member.enum.traits;
  return name === undefined ? member.key : name + accessor(member.key);
}

export function mentionCode({ file }: Analysis, node: Node): string {
  return `\`${truncate(file.text.slice(getStart(node), getEnd(node)).replace(/\s+/g, " "))}\``;
}

/** Stops early, since a set may have thousands of members. */
export function formatList<T>(items: Iterable<T>, word: (item: T) => string): string {
  const words = new Set<string>();
  for (const item of items) if (words.add(word(item)).size > MAX_LISTED) break;
  return [...words].map((text, index) => (index < MAX_LISTED ? text : "and more")).join(", ");
}

/** A numeric enum has no strings to list. */
export function formatSet(set: ValueSet): string {
  return formatList(set.strings(), mention) || formatList(set.members(), mentionMember);
}

/** What a string is not: "a member of Color". */
export function membership(analysis: Analysis, name: string | undefined, { subject, place }: StringUse): string {
  if (name !== undefined) return `a member of ${name}`;
  if (!place) return `a value of ${mentionCode(analysis, subject.node)}`;
  if (subject.term.kind === "member") return `a value of \`${subject.term.key}\``;
  return place === "assertion" ? "a value of what is tested" : `a value that this ${place} may have`;
}

/** Where a set is declared, if that is in another file. A reader may have to mend it there. */
export function mentionOrigin({ file, evaluator }: Analysis, origin: ValueSet["origin"]): string {
  if (!origin || origin.path === evaluator.graph.currentPath) return "";
  const line =
    origin.start === undefined || isInstalledPath(origin.path) ? undefined : getLineNumber(origin.path, origin.start);
  return ` It is declared in ${relativePath(realPath(file.cwd), origin.path)}${line ? `:${line}` : ""}.`;
}

const TIE_REASONS: Record<Tie["kind"], string> = {
  origin: "has its members by its type or its origin",
  callers: "is passed a member by every caller, as",
  member: "meets a member",
  union: "has a type whose strings it names",
  name: "is named after it",
  field: "meets its members elsewhere, as",
};

/** What ties a value to an enum, and where. */
export function mentionTie(analysis: Analysis, { subject }: StringUse, { kind, place }: Tie): string {
  const { file, evaluator } = analysis;
  const reason = ` ${mentionCode(analysis, subject.node)} ${TIE_REASONS[kind]}`;
  if (!place) return `${reason}.`;
  const text = place.path === evaluator.graph.currentPath ? file.text : getText(place.path);
  const line =
    "line" in place
      ? place.line
      : evaluator.cached(mentionTie, place.path, () => new Lines(text)).getPosition(place.start).line;
  return `${reason} at ${relativePath(realPath(file.cwd), place.path)}:${line}.`;
}
